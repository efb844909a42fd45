package io.stepstream.internal.pipeline.publication;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.pipeline.kafka.StepHeaders;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.report.FindingsJson;
import io.stepstream.product.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serializes a document's records for {@code step.events} and {@code step.errors}, as json-schema/ describes them. Each
 * fits one Kafka record however many findings there are: its lists are truncated, and its totals stay correct.
 */
public final class EventSerializer {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MAX_LIST_SIZE = 1 << 14;
    private static final int MAX_TEXT_LENGTH = 2_000;

    private interface FieldWriter {
        void write(JsonGenerator json, int maxListSize) throws IOException;
    }

    private final String id;
    private final String name;
    private final DocumentStatus status;
    private final Map<String, Object> original;
    private final String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();

    public EventSerializer(String id, String name, DocumentStatus status, Map<String, Object> original) {
        this.id = id;
        this.name = name;
        this.status = status;
        this.original = original;
    }

    /**
     * Returns the headers of CloudEvents 1.0, in the binary mode of its Kafka binding. Source and id identify an event.
     */
    public Map<String, String> headers(Topic topic, String topicName) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("ce_specversion", "1.0");
        headers.put("ce_id", id);
        headers.put("ce_source", "/stepstream/" + topicName);
        headers.put(
                "ce_type", "io.stepstream." + (topic.equals(Topic.ERRORS) ? "errors." : "document.") + status.label());
        headers.put("ce_subject", name);
        headers.put("ce_time", time);
        headers.put("content-type", "application/json");
        headers.put(StepHeaders.ID, id);
        headers.put(StepHeaders.NAME, name);
        return headers;
    }

    public byte[] serializeEvent(int maxBytes, List<Publication.Receipt> receipts) throws IOException {
        ObjectNode published = JsonNodeFactory.instance.objectNode();
        // Every event has this field, also that of a rejected document, for which nothing was sent.
        published.putArray("outputs");
        receipts.forEach(receipt -> published.setAll(receipt.eventFields()));
        return serializeWithin(maxBytes, (json, maxListSize) -> {
            writeProducts(json, maxListSize);
            for (Map.Entry<String, JsonNode> field : published.properties()) {
                json.writeFieldName(field.getKey());
                json.writeTree(field.getValue());
            }
        });
    }

    public byte[] serializeError(int maxBytes) throws IOException {
        return serializeWithin(maxBytes, this::writeFindings);
    }

    /** Serializes the record again and again, with lists half as long each time, until it fits. */
    private byte[] serializeWithin(int maxBytes, FieldWriter extraFields) throws IOException {
        for (int maxListSize = MAX_LIST_SIZE; ; maxListSize /= 2) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (JsonGenerator json = JSON.createGenerator(out)) {
                json.writeStartObject();
                writeSummary(json);
                writeCounts(json, maxListSize);
                json.writeFieldName("ignored");
                FindingsJson.writeIgnored(
                        json, status.ignored().stream().limit(maxListSize).toList());
                extraFields.write(json, maxListSize);
                json.writeEndObject();
            }
            if (out.size() <= maxBytes || maxListSize == 0) {
                return out.toByteArray();
            }
        }
    }

    private void writeSummary(JsonGenerator json) throws IOException {
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        json.writeStringField("status", status.label());
        json.writeStringField("time", time);
        writeText(json, "format", status.format());
        writeText(json, "schema", status.schema());
        writeText(json, "dictionary", status.dictionary());
        json.writeBooleanField("valid", status.valid());
        json.writeBooleanField("complete", status.complete());
        json.writeObjectFieldStart("original");
        for (Map.Entry<String, Object> field : original.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
        json.writeEndObject();
    }

    private void writeCounts(JsonGenerator json, int maxListSize) throws IOException {
        json.writeObjectFieldStart("counts");
        json.writeNumberField("instances", status.instances());
        json.writeNumberField("errors", status.errors());
        json.writeNumberField("warnings", status.warnings());
        json.writeNumberField(
                "not_evaluated",
                status.notEvaluated().stream().mapToLong(NotEvaluated::count).sum());
        json.writeObjectFieldStart("codes");
        for (Map.Entry<String, Long> code :
                status.counts().entrySet().stream().limit(maxListSize).toList()) {
            json.writeNumberField(code.getKey(), code.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeProducts(JsonGenerator json, int maxListSize) throws IOException {
        json.writeArrayFieldStart("products");
        for (Part top : status.products().stream().limit(maxListSize).toList()) {
            json.writeStartObject();
            json.writeNumberField("id", top.id());
            writeText(json, "number", top.number());
            writeText(json, "name", top.name());
            writeText(json, "version", top.version());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("products_omitted", Math.max(0, status.products().size() - maxListSize));
    }

    /** Writes the reason for a rejection first and the other errors next, so that truncation drops warnings first. */
    private void writeFindings(JsonGenerator json, int maxListSize) throws IOException {
        Finding reason = status.rejectionReason().orElse(null);
        Stream<Finding> others = status.findings().stream()
                .filter(finding -> !finding.equals(reason))
                .sorted(Comparator.comparing(finding -> finding.severity() != Severity.ERROR));
        List<Finding> listed = Stream.concat(Stream.ofNullable(reason), others)
                .limit(maxListSize)
                .map(f -> new Finding(
                        f.severity(), f.kind(), f.code(), truncate(f.message()), f.instance(), f.line(), f.column()))
                .toList();
        long all = status.counts().values().stream().mapToLong(Long::longValue).sum();
        json.writeBooleanField("published", !status.rejected());
        json.writeFieldName("findings");
        FindingsJson.writeFindings(json, listed);
        json.writeNumberField("findings_omitted", Math.max(0, all - listed.size()));
        json.writeFieldName("not_evaluated");
        FindingsJson.writeNotEvaluated(
                json, status.notEvaluated().stream().limit(maxListSize).toList());
    }

    private static void writeText(JsonGenerator json, String field, @Nullable Object value) throws IOException {
        json.writeStringField(field, value == null ? null : truncate(value.toString()));
    }

    private static String truncate(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MAX_TEXT_LENGTH;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT_LENGTH)) + "...";
    }
}
