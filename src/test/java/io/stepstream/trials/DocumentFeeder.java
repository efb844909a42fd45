package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Submits documents as users do: by a rename into an inbox, or with a plain Kafka producer. */
final class DocumentFeeder implements AutoCloseable {
    private static final int MAX_RECORD_BYTES = 900_000;

    @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
    private record PendingFile(Path file, byte[] bytes) {}

    private final TrialCluster cluster;
    private final Producer<String, byte[]> producer;
    private final List<Future<RecordMetadata>> receipts = new ArrayList<>();

    /** A revision waits here until the one before has left the inbox, as it would otherwise replace it. */
    private final List<PendingFile> pendingFiles = new ArrayList<>();

    /** A last chunk waits for the next document, so that chunks interleave and kills hit half-sent documents. */
    private ProducerRecord<String, byte[]> lastChunk;

    DocumentFeeder(TrialCluster cluster) {
        this.cluster = cluster;
        Map<String, Object> settings =
                Map.of("bootstrap.servers", cluster.address, "compression.type", "lz4", "delivery.timeout.ms", 600_000);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    void feed(Submission submission) throws IOException {
        feed(submission, submission.content().bytes());
    }

    void feed(Submission submission, byte[] bytes) throws IOException {
        if (submission.viaTopic()) {
            send(submission, bytes);
        } else {
            pendingFiles.add(new PendingFile(
                    cluster.workers.get(submission.inbox()).inbox().resolve(submission.name()), bytes));
            movePendingFiles();
        }
    }

    /** Submits all that can be submitted now, and returns whether nothing is left waiting. */
    boolean flush() throws Exception {
        sendLastChunk();
        producer.flush();
        for (Future<RecordMetadata> receipt : receipts) {
            receipt.get();
        }
        receipts.clear();
        movePendingFiles();
        return pendingFiles.isEmpty();
    }

    private void movePendingFiles() throws IOException {
        Set<Path> taken = new HashSet<>();
        for (Iterator<PendingFile> waiting = pendingFiles.iterator(); waiting.hasNext(); ) {
            PendingFile pending = waiting.next();
            if (taken.add(pending.file()) && !Files.exists(pending.file())) {
                Path copy = Files.createDirectories(pending.file().getParent()).resolve("copy.part");
                Files.move(Files.write(copy, pending.bytes()), pending.file(), StandardCopyOption.ATOMIC_MOVE);
                waiting.remove();
            }
        }
    }

    private void send(Submission submission, byte[] bytes) {
        if (lastChunk != null && lastChunk.key().equals(submission.name())) {
            sendLastChunk();
        }
        int count = Math.max(submission.chunked() ? 3 : 1, (bytes.length + MAX_RECORD_BYTES - 1) / MAX_RECORD_BYTES);
        if (count == 1) {
            receipts.add(producer.send(record(submission, bytes)));
            sendLastChunk();
            return;
        }
        String sha256 = ReferenceJoiner.sha256(bytes);
        for (long number = 1; number <= count; number++) {
            int from = (int) (bytes.length * (number - 1) / count);
            var chunk = record(submission, Arrays.copyOfRange(bytes, from, (int) (bytes.length * number / count)));
            chunk.headers().add("step.chunk", (number + "/" + count).getBytes(UTF_8));
            chunk.headers().add("step.sha256", sha256.getBytes(UTF_8));
            if (number < count) {
                receipts.add(producer.send(chunk));
            } else {
                sendLastChunk();
                lastChunk = chunk;
            }
        }
    }

    private static ProducerRecord<String, byte[]> record(Submission submission, byte[] value) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>("step.in", submission.name(), value);
        if (submission.id() != null) {
            record.headers().add("step.id", submission.id().getBytes(UTF_8));
        }
        return record;
    }

    private void sendLastChunk() {
        if (lastChunk != null) {
            receipts.add(producer.send(lastChunk));
            lastChunk = null;
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
