package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Prints the tolerances of each document on step.pmi, from the topic's start to its present end. It needs nothing of
 * stepstream. A consumer that commits offsets must commit only where no document of that partition is half read.
 */
public final class PmiConsumer {
    /** A double would round what the file gives exactly. */
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** By step.id, as the chunks of several documents may lie between each other. */
    private final Map<String, ByteArrayOutputStream> begun = new HashMap<>();

    private PmiConsumer() {}

    /** The argument is the brokers' address. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", arguments.length > 0 ? arguments[0] : "127.0.0.1:9092",
                // Without this, the chunks of transactions that failed would come too.
                "isolation.level", "read_committed",
                "auto.offset.reset", "earliest");
        PmiConsumer joiner = new PmiConsumer();
        try (Consumer<String, byte[]> kafka =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = kafka.partitionsFor("step.pmi").stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            kafka.assign(partitions);
            Map<TopicPartition, Long> ends = kafka.endOffsets(partitions);
            while (ends.entrySet().stream().anyMatch(end -> kafka.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<String, byte[]> chunk : kafka.poll(Duration.ofSeconds(1))) {
                    joiner.add(chunk);
                }
            }
        }
    }

    private void add(ConsumerRecord<String, byte[]> chunk) throws IOException, NoSuchAlgorithmException {
        String id = header(chunk, "step.id");
        String[] numberAndCount = header(chunk, "step.chunk").split("/", 2);
        begun.computeIfAbsent(id, key -> new ByteArrayOutputStream()).writeBytes(chunk.value());
        if (!numberAndCount[0].equals(numberAndCount[1])) {
            return;
        }
        byte[] whole = begun.remove(id).toByteArray();
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(whole));
        if (!checksum.equals(header(chunk, "step.sha256"))) {
            System.err.println(chunk.key() + ": not whole; the topic's retention may have taken its start");
            return;
        }
        for (JsonNode tolerance : JSON.readTree(whole).get("tolerances")) {
            System.out.println(chunk.key() + ": " + tolerance.get("kind").asText() + " "
                    + tolerance.get("magnitude").asText() + " "
                    + tolerance.get("unit").asText());
        }
    }

    private static String header(ConsumerRecord<String, byte[]> chunk, String name) {
        return new String(chunk.headers().lastHeader(name).value(), UTF_8);
    }
}
