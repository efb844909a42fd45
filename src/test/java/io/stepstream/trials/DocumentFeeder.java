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

/** Brings documents in as users do: by a rename into an inbox, or with a plain Kafka producer. */
final class DocumentFeeder implements AutoCloseable {
    private static final int LARGEST_RECORD = 900_000;

    @SuppressWarnings("ArrayRecordComponent") // Compared by identity.
    private record PendingFile(Path file, byte[] bytes) {}

    private final TrialCluster rig;
    private final Producer<String, byte[]> producer;
    private final List<Future<RecordMetadata>> receipts = new ArrayList<>();

    /** A revision waits here until the one before has left the inbox, as it would otherwise replace it. */
    private final List<PendingFile> drops = new ArrayList<>();

    /** A last chunk waits for the next document, so that chunks mingle and kills find documents half sent. */
    private ProducerRecord<String, byte[]> lastChunk;

    DocumentFeeder(TrialCluster rig) {
        this.rig = rig;
        Map<String, Object> settings =
                Map.of("bootstrap.servers", rig.address, "compression.type", "lz4", "delivery.timeout.ms", 600_000);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    void feed(Submission parcel) throws IOException {
        feed(parcel, parcel.content().bytes());
    }

    void feed(Submission parcel, byte[] bytes) throws IOException {
        if (parcel.viaTopic()) {
            send(parcel, bytes);
        } else {
            drops.add(new PendingFile(rig.stations.get(parcel.inbox()).inbox().resolve(parcel.name()), bytes));
            drop();
        }
    }

    /** Hands over all that can be, and says whether that was all. */
    boolean flush() throws Exception {
        sendLastChunk();
        producer.flush();
        for (Future<RecordMetadata> receipt : receipts) {
            receipt.get();
        }
        receipts.clear();
        drop();
        return drops.isEmpty();
    }

    private void drop() throws IOException {
        Set<Path> taken = new HashSet<>();
        for (Iterator<PendingFile> waiting = drops.iterator(); waiting.hasNext(); ) {
            PendingFile drop = waiting.next();
            if (taken.add(drop.file()) && !Files.exists(drop.file())) {
                Path copy = Files.createDirectories(drop.file().getParent()).resolve("copy.part");
                Files.move(Files.write(copy, drop.bytes()), drop.file(), StandardCopyOption.ATOMIC_MOVE);
                waiting.remove();
            }
        }
    }

    private void send(Submission parcel, byte[] bytes) {
        if (lastChunk != null && lastChunk.key().equals(parcel.name())) {
            sendLastChunk();
        }
        int count = Math.max(parcel.chunked() ? 3 : 1, (bytes.length + LARGEST_RECORD - 1) / LARGEST_RECORD);
        if (count == 1) {
            receipts.add(producer.send(record(parcel, bytes)));
            sendLastChunk();
            return;
        }
        String sha256 = ReferenceJoiner.sha256(bytes);
        for (long number = 1; number <= count; number++) {
            int from = (int) (bytes.length * (number - 1) / count);
            var chunk = record(parcel, Arrays.copyOfRange(bytes, from, (int) (bytes.length * number / count)));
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

    private static ProducerRecord<String, byte[]> record(Submission parcel, byte[] value) {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>("step.in", parcel.name(), value);
        if (parcel.id() != null) {
            record.headers().add("step.id", parcel.id().getBytes(UTF_8));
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
