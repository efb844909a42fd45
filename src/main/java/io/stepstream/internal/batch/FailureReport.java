package io.stepstream.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.internal.report.FindingsJson;
import io.stepstream.internal.report.ReportElement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The report of an input that failed, and so has no {@link io.stepstream.Report}. It is written in the same form, with
 * the failure as its only finding.
 */
record FailureReport(InputFile input, Finding failure) {
    private static final JsonFactory JSON = new JsonFactory();
    private static final NotEvaluated UNREAD =
            new NotEvaluated("document.unreadable", "the document, on which work failed", 1);

    /** Returns the report as one line of JSON, which json-schema/report.schema.json describes. */
    String toJson() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("name", input.label());
            json.writeNullField("schema");
            json.writeNumberField("instances", 0);
            json.writeBooleanField("valid", false);
            json.writeBooleanField("complete", false);
            json.writeNumberField("errors", 1);
            json.writeNumberField("warnings", 0);
            json.writeObjectFieldStart("counts");
            json.writeNumberField(failure.code(), 1);
            json.writeEndObject();
            json.writeFieldName("findings");
            FindingsJson.writeFindings(json, List.of(failure));
            json.writeFieldName("not_evaluated");
            FindingsJson.writeNotEvaluated(json, List.of(UNREAD));
            json.writeFieldName("ignored");
            FindingsJson.writeIgnored(json, List.of());
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Returns the report as a {@code report} element, which xsd/report.xsd describes. */
    String toXml() {
        ReportElement element = new ReportElement();
        element.name = input.label();
        element.errors = 1;
        element.addCount(failure.code(), 1);
        element.addFinding(failure);
        element.addNotEvaluated(UNREAD);
        return element.toXml();
    }
}
