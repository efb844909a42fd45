package io.stepstream.internal.routes;

import static io.stepstream.internal.pipeline.kafka.TestBroker.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.publication.InstancesPublication;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class InstancesTopicTest extends PipelineFixture {
    @Test
    void eachInstanceIsARecordOrChunksAndTheEventSaysWhere() throws Exception {
        changeRoutes("uri: step:convert", "uri: step:convert?instances=true&to=json");
        out = temp.resolve("out");
        String large = "#2=CARTESIAN_POINT('" + "x".repeat(2_000_000) + "'";
        Path file = Files.writeString(temp.resolve("a.stp"), points(2_000).replace("#2=CARTESIAN_POINT(''", large));

        runOnce(file, TRUNCATED);

        JsonNode event = PublishedEvents.read(broker, Topic.EVENTS).stream()
                .filter(each -> each.has("instances"))
                .findFirst()
                .orElseThrow();
        List<ConsumerRecord<byte[], byte[]>> records = broker.records(InstancesPublication.TOPIC);
        ObjectMapper json = new ObjectMapper();
        List<JsonNode> instances = new ArrayList<>();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            assertThat(record.key()).asString(UTF_8).isEqualTo("a.stp");
            assertThat(header(record, "step.id")).isEqualTo(event.get("id").asText());
            assertThat(header(record, "step.instance")).isEqualTo(String.valueOf(instances.size() + 1));
            joined.writeBytes(record.value());
            String chunk = header(record, "step.chunk");
            if ("3/3".equals(chunk)) {
                assertThat(header(record, "step.sha256")).isEqualTo(TestBroker.sha256(joined.toByteArray()));
            }
            if (chunk == null || chunk.equals("3/3")) {
                instances.add(json.readTree(joined.toByteArray()));
                joined.reset();
            }
        }
        assertThat(instances)
                .containsExactlyElementsOf(
                        json.readTree(out.resolve("a.stp.json").toFile()).get("instances"));
        assertThat(event.get("instances"))
                .isEqualTo(json.readTree("{\"topic\": \"step.instances\", \"partition\": "
                        + records.get(0).partition() + ", \"offset\": "
                        + records.get(0).offset() + ", \"count\": 2000, \"records\": 2002}"));
        assertThat(broker.documents(Topic.CONVERTED)).containsOnlyKeys("a.stp json");
        assertThat(out.toFile().list()).containsExactly("a.stp.json");
    }
}
