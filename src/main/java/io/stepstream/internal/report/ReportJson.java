package io.stepstream.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.stepstream.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Formats a report as JSON. */
public final class ReportJson {
    private ReportJson() {}

    public static String format(Report report) {
        // Write bytes, because only Jackson's UTF-8 generator escapes the lone surrogates that a message can quote.
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("name", report.name());
            json.writeStringField("schema", report.schema().orElse(null));
            json.writeStringField("dictionary", report.dictionary().orElse(null));
            json.writeBooleanField("subset", report.subset());
            json.writeStringField("check", report.check().toString());
            json.writeNumberField("instances", report.instances());
            json.writeBooleanField("valid", report.valid());
            json.writeBooleanField("complete", report.complete());
            json.writeNumberField("errors", report.errors());
            json.writeNumberField("warnings", report.warnings());
            json.writeObjectFieldStart("counts");
            for (Map.Entry<String, Long> count : report.counts().entrySet()) {
                json.writeNumberField(count.getKey(), count.getValue());
            }
            json.writeEndObject();
            json.writeFieldName("findings");
            FindingsJson.writeFindings(json, report.findings());
            json.writeFieldName("not_evaluated");
            FindingsJson.writeNotEvaluated(json, report.notEvaluated());
            json.writeFieldName("ignored");
            FindingsJson.writeIgnored(json, report.ignored());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
