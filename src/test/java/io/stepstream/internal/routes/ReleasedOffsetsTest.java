package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.ReleasedRecord;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.TopicConfig;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;

/**
 * A worker resumes from the offset and the metadata that format version 1 committed. The records of the input topic
 * are, from offset 0: slow 1/2, quick 1/2, quick 2/2, slow 2/2. When the offsets were stored, quick was published.
 */
class ReleasedOffsetsTest extends PipelineFixture {
    private static final byte[] DOCUMENT = points(5).getBytes(UTF_8);

    @Test
    void openDocumentIsFinishedAndThePublishedOneIsNotRepeated() throws Exception {
        resumeFrom("open-document");

        assertThat(outcomes)
                .extracting(each -> each.name() + " " + each.status())
                .containsExactly("slow converted");
    }

    @Test
    void storedCrashCountStillRejectsItsDocument() throws Exception {
        resumeFrom("crash-count");

        assertThat(outcomes)
                .extracting(each -> each.name() + " " + each.rejectionReason().code())
                .containsExactly("slow worker.crash");
    }

    /** The file has the offset on its first line, and the metadata on its second. */
    private void resumeFrom(String name) throws Exception {
        List<String> stored = Files.readAllLines(ReleasedRecord.RELEASED.resolve("1/offsets/" + name + ".txt"));
        // A topic of its own, so that its offsets begin at 0.
        topicConfig = new TopicConfig(name, name, 1, null);
        String topic = name + ".in";
        Map<String, Object> settings = Map.of("bootstrap.servers", broker.address());
        try (Admin admin = Admin.create(settings);
                Producer<byte[], byte[]> producer =
                        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1))).all().get();
            producer.send(half(topic, "slow", 1)).get();
            producer.send(half(topic, "quick", 1)).get();
            producer.send(half(topic, "quick", 2)).get();
            producer.send(half(topic, "slow", 2)).get();
            OffsetAndMetadata offset = new OffsetAndMetadata(Long.parseLong(stored.get(0)), stored.get(1));
            admin.alterConsumerGroupOffsets(name, Map.of(new TopicPartition(topic, 0), offset))
                    .all()
                    .get();
        }
        runOnce();
    }

    private static ProducerRecord<byte[], byte[]> half(String topic, String name, int number) throws Exception {
        return TestBroker.chunk(topic, name, DOCUMENT, number, 2);
    }
}
