package io.stepstream.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** An open transaction. Readers of committed records see all that is sent through it, or nothing. */
public final class Transaction {
    /** With its key and headers, a value of this size fits the 1 MB that brokers and clients allow by default. */
    public static final int LARGEST_VALUE = 900_000;

    /** Where a document went: {@code offset} is that of its first chunk. */
    public record Sent(Topic topic, int partition, long offset, long chunks, long bytes, String sha256) {}

    private final Producer<byte[], byte[]> producer;
    private final Cluster cluster;

    Transaction(Producer<byte[], byte[]> producer, Cluster cluster) {
        this.producer = producer;
        this.cluster = cluster;
    }

    /** Sends a file as chunks, with its name as their key. An empty file is one empty chunk. */
    public Sent sendDocument(Topic topic, String id, String name, @Nullable String format, Path file)
            throws IOException {
        return sendDocument(topic, id, name, format, Map.of(), file);
    }

    /** The same, with more headers on each chunk. */
    Sent sendDocument(Topic topic, String id, String name, @Nullable String format, Map<String, String> more, Path file)
            throws IOException {
        long size = Files.size(file);
        long chunks = Math.max(1, (size + LARGEST_VALUE - 1) / LARGEST_VALUE);
        String sha256 = Sha256.of(file);
        Map<String, String> headers = new LinkedHashMap<>(more);
        headers.put(StepHeaders.ID, id);
        headers.put(StepHeaders.NAME, name);
        if (format != null) {
            headers.put(StepHeaders.FORMAT, format);
        }
        headers.put(StepHeaders.SHA256, sha256);

        MessageDigest sent = Sha256.begin();
        RecordMetadata first = null;
        try (InputStream in = Files.newInputStream(file)) {
            long number = 0;
            do {
                byte[] chunk = in.readNBytes(LARGEST_VALUE);
                sent.update(chunk);
                headers.put(StepHeaders.CHUNK, ++number + "/" + chunks);
                Future<RecordMetadata> receipt = producer.send(record(topic, name, headers, chunk));
                first = first == null ? await(receipt) : first;
            } while (number < chunks);
        }
        if (!Sha256.finish(sent).equals(sha256)) {
            throw new IOException(file + " changed while it was being sent");
        }
        return new Sent(topic, first.partition(), first.offset(), chunks, size, sha256);
    }

    /** Sends one record, whose value has at most {@link #LARGEST_VALUE} bytes. */
    @SuppressWarnings("FutureReturnValueIgnored") // A record that fails makes the commit fail.
    public void send(Topic topic, String key, Map<String, String> headers, byte[] value) {
        producer.send(record(topic, key, headers, value));
    }

    void sendOffset(TopicPartition partition, OffsetAndMetadata offset, ConsumerGroupMetadata group) {
        producer.sendOffsetsToTransaction(Map.of(partition, offset), group);
    }

    private ProducerRecord<byte[], byte[]> record(Topic topic, String key, Map<String, String> headers, byte[] value) {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(cluster.name(topic), key.getBytes(UTF_8), value);
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
        return record;
    }

    private static RecordMetadata await(Future<RecordMetadata> receipt) {
        try {
            return receipt.get();
        } catch (ExecutionException e) {
            throw new KafkaException(e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
