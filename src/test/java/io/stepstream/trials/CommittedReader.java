package io.stepstream.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A plain consumer of committed records, from the start of some topics. */
final class CommittedReader implements AutoCloseable {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record ConsumedRecord(
            String topic, int partition, long offset, String key, Map<String, String> headers, byte[] value) {
        String id() {
            return headers.get("step.id");
        }

        String position() {
            return topic + "-" + partition + "@" + offset;
        }
    }

    private final TrialCluster cluster;
    private final List<String> topics;
    private final Consumer<String, byte[]> consumer;

    CommittedReader(TrialCluster cluster, String... topics) throws Exception {
        this.cluster = cluster;
        this.topics = List.of(topics);
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                cluster.address,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest");
        consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        consumer.assign(endOffsets().keySet());
    }

    List<ConsumedRecord> poll() {
        List<ConsumedRecord> seen = new ArrayList<>();
        for (var record : consumer.poll(Duration.ofMillis(200))) {
            Map<String, String> headers = new HashMap<>();
            record.headers().forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
            seen.add(new ConsumedRecord(
                    record.topic(), record.partition(), record.offset(), record.key(), headers, record.value()));
        }
        return seen;
    }

    /** Reads all records up to the current end. An open transaction delays that until it ends. */
    List<ConsumedRecord> readToEnd() throws Exception {
        Map<TopicPartition, Long> ends = endOffsets();
        List<ConsumedRecord> seen = new ArrayList<>();
        cluster.await("all transactions to end", () -> {
            seen.addAll(poll());
            return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
        });
        return seen;
    }

    private Map<TopicPartition, Long> endOffsets() throws Exception {
        Map<TopicPartition, Long> ends = new HashMap<>();
        for (String topic : topics) {
            ends.putAll(cluster.endOffsets(topic));
        }
        return ends;
    }

    @Override
    public void close() {
        consumer.close();
    }
}
