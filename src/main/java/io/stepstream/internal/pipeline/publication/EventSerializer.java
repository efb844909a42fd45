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
 * A document's records for {@code step.events} and {@code step.errors}, as json-schema/ describes them. Each fits one
 * Kafka record however much is wrong with the document: its lists are cut, and the totals stay true.
 */
public final class EventSerializer {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_LIST = 1 << 14;
    private static final int LONGEST_TEXT = 2_000;

    private interface FieldWriter {
        void write(JsonGenerator json, int longestList) throws IOException;
    }

    private final String id;
    private final String name;
    private final DocumentStatus verdict;
    private final Map<String, Object> original;
    private final String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();

    public EventSerializer(String id, String name, DocumentStatus verdict, Map<String, Object> original) {
        this.id = id;
        this.name = name;
        this.verdict = verdict;
        this.original = original;
    }

    /** CloudEvents 1.0 in the binary mode of its Kafka binding. Source and id together name one event. */
    public Map<String, String> headers(Topic topic, String topicName) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("ce_specversion", "1.0");
        headers.put("ce_id", id);
        headers.put("ce_source", "/stepstream/" + topicName);
        headers.put(
                "ce_type",
                "io.stepstream." + (topic.equals(Topic.ERRORS) ? "errors." : "document.") + verdict.status());
        headers.put("ce_subject", name);
        headers.put("ce_time", time);
        headers.put("content-type", "application/json");
        headers.put(StepHeaders.ID, id);
        headers.put(StepHeaders.NAME, name);
        return headers;
    }

    public byte[] event(int room, List<Publication.Receipt> receipts) throws IOException {
        ObjectNode published = JsonNodeFactory.instance.objectNode();
        // Every event has this field, also that of a rejected document, for which nothing was sent.
        published.putArray("outputs");
        receipts.forEach(receipt -> published.setAll(receipt.eventFields()));
        return fitted(room, (json, longestList) -> {
            writeProducts(json, longestList);
            for (Map.Entry<String, JsonNode> field : published.properties()) {
                json.writeFieldName(field.getKey());
                json.writeTree(field.getValue());
            }
        });
    }

    public byte[] error(int room) throws IOException {
        return fitted(room, this::writeFindings);
    }

    private byte[] fitted(int room, FieldWriter own) throws IOException {
        for (int longestList = LONGEST_LIST; ; longestList /= 2) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (JsonGenerator json = JSON.createGenerator(out)) {
                json.writeStartObject();
                writeSummary(json);
                writeCounts(json, longestList);
                json.writeFieldName("ignored");
                FindingsJson.writeIgnored(
                        json, verdict.ignored().stream().limit(longestList).toList());
                own.write(json, longestList);
                json.writeEndObject();
            }
            if (out.size() <= room || longestList == 0) {
                return out.toByteArray();
            }
        }
    }

    private void writeSummary(JsonGenerator json) throws IOException {
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        json.writeStringField("status", verdict.status());
        json.writeStringField("time", time);
        writeText(json, "format", verdict.format());
        writeText(json, "schema", verdict.schema());
        writeText(json, "dictionary", verdict.dictionary());
        json.writeBooleanField("valid", verdict.valid());
        json.writeBooleanField("complete", verdict.complete());
        json.writeObjectFieldStart("original");
        for (Map.Entry<String, Object> field : original.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
        json.writeEndObject();
    }

    private void writeCounts(JsonGenerator json, int longestList) throws IOException {
        json.writeObjectFieldStart("counts");
        json.writeNumberField("instances", verdict.instances());
        json.writeNumberField("errors", verdict.errors());
        json.writeNumberField("warnings", verdict.warnings());
        json.writeNumberField(
                "not_evaluated",
                verdict.notEvaluated().stream().mapToLong(NotEvaluated::count).sum());
        json.writeObjectFieldStart("codes");
        for (Map.Entry<String, Long> code :
                verdict.counts().entrySet().stream().limit(longestList).toList()) {
            json.writeNumberField(code.getKey(), code.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeProducts(JsonGenerator json, int longestList) throws IOException {
        json.writeArrayFieldStart("products");
        for (Part top : verdict.products().stream().limit(longestList).toList()) {
            json.writeStartObject();
            json.writeNumberField("id", top.id());
            writeText(json, "number", top.number());
            writeText(json, "name", top.name());
            writeText(json, "version", top.version());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeNumberField("products_omitted", Math.max(0, verdict.products().size() - longestList));
    }

    /** The reason for a rejection comes first and the other errors next, so that a cut takes the least. */
    private void writeFindings(JsonGenerator json, int longestList) throws IOException {
        Finding reason = verdict.reason().orElse(null);
        Stream<Finding> others = verdict.findings().stream()
                .filter(finding -> !finding.equals(reason))
                .sorted(Comparator.comparing(finding -> finding.severity() != Severity.ERROR));
        List<Finding> listed = Stream.concat(Stream.ofNullable(reason), others)
                .limit(longestList)
                .map(f -> new Finding(
                        f.severity(), f.kind(), f.code(), cut(f.message()), f.instance(), f.line(), f.column()))
                .toList();
        long all = verdict.counts().values().stream().mapToLong(Long::longValue).sum();
        json.writeBooleanField("published", !verdict.rejected());
        json.writeFieldName("findings");
        FindingsJson.writeFindings(json, listed);
        json.writeNumberField("findings_omitted", Math.max(0, all - listed.size()));
        json.writeFieldName("not_evaluated");
        FindingsJson.writeNotEvaluated(
                json, verdict.notEvaluated().stream().limit(longestList).toList());
    }

    private static void writeText(JsonGenerator json, String field, @Nullable Object value) throws IOException {
        json.writeStringField(field, value == null ? null : cut(value.toString()));
    }

    private static String cut(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_TEXT;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
    }
}
