package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Reads events and error records, and checks each against its JSON Schema and its headers. */
public final class PublishedEvents {
    private static final String BASE = "file:/json-schema/";
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(PublishedEvents::schemaText));

    private PublishedEvents() {}

    static List<JsonNode> read(TestBroker broker, Topic topic) throws Exception {
        List<JsonNode> values = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : broker.records(topic)) {
            JsonNode value = parseAndValidate(topic, record.value());
            assertThat(record.key()).asString(UTF_8).isEqualTo(value.get("name").asText());
            assertThat(TestBroker.header(record, "ce_specversion")).isEqualTo("1.0");
            assertThat(TestBroker.header(record, "ce_id"))
                    .isEqualTo(value.get("id").asText());
            assertThat(TestBroker.header(record, "ce_type"))
                    .endsWith(value.get("status").asText());
            assertThat(TestBroker.header(record, "ce_source")).isEqualTo("/stepstream/" + topic);
            values.add(value);
        }
        return values;
    }

    public static JsonNode parseAndValidate(Topic topic, byte[] bytes) throws IOException {
        String file = topic.equals(Topic.ERRORS) ? "error.schema.json" : "event.schema.json";
        Schema schema = SCHEMAS.getSchema(SchemaLocation.of(BASE + file));
        JsonNode value = new ObjectMapper().readTree(bytes);
        assertThat(schema.validate(value)).isEmpty();
        return value;
    }

    /** Returns "name status" for each record. */
    static List<String> statuses(List<JsonNode> values) {
        return values.stream()
                .map(value ->
                        value.get("name").asText() + " " + value.get("status").asText())
                .toList();
    }

    private static String schemaText(String address) {
        try {
            return address.startsWith(BASE)
                    ? Files.readString(Path.of("json-schema", address.substring(BASE.length())))
                    : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
