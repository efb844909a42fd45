package io.stepstream.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON arrays that reports, events and errors share, as json-schema/report.schema.json defines them. */
public final class FindingsJson {
    private FindingsJson() {}

    /** Writes the findings as one array. */
    public static void writeFindings(JsonGenerator json, List<Finding> findings) throws IOException {
        json.writeStartArray();
        for (Finding finding : findings) {
            json.writeStartObject();
            json.writeStringField("severity", finding.severity().toString());
            json.writeStringField("kind", finding.kind().toString());
            json.writeStringField("code", finding.code());
            json.writeStringField("message", finding.message());
            writeNumber(json, "instance", finding.instance());
            writeNumber(json, "line", finding.line() > 0 ? finding.line() : null);
            writeNumber(json, "column", finding.line() > 0 ? finding.column() : null);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the checks that were not evaluated as one array. */
    public static void writeNotEvaluated(JsonGenerator json, List<NotEvaluated> entries) throws IOException {
        json.writeStartArray();
        for (NotEvaluated entry : entries) {
            json.writeStartObject();
            json.writeStringField("code", entry.code());
            json.writeStringField("reason", entry.reason());
            json.writeNumberField("count", entry.count());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the ignored codes as one array. */
    public static void writeIgnored(JsonGenerator json, List<Ignored> entries) throws IOException {
        json.writeStartArray();
        for (Ignored entry : entries) {
            json.writeStartObject();
            json.writeStringField("code", entry.code());
            json.writeNumberField("findings", entry.findings());
            json.writeNumberField("not_evaluated", entry.notEvaluated());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNumber(JsonGenerator json, String field, @Nullable Long number) throws IOException {
        if (number == null) {
            json.writeNullField(field);
        } else {
            json.writeNumberField(field, number);
        }
    }
}
