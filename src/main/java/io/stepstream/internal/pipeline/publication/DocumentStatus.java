package io.stepstream.internal.pipeline.publication;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.diagnostic.Severity;
import io.stepstream.product.Part;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of reading and checking a document: its report, or the one finding that kept it from being read. */
public record DocumentStatus(
        boolean rejected,
        @Nullable Format format,
        @Nullable String schema,
        @Nullable String dictionary,
        long instances,
        long errors,
        long warnings,
        List<Finding> findings,
        Map<String, Long> counts,
        List<NotEvaluated> notEvaluated,
        List<Ignored> ignored,
        boolean complete,
        List<Part> products) {

    public static DocumentStatus of(Document document) throws IOException {
        Report report = document.report();
        return new DocumentStatus(
                report.refused(),
                document.format().orElse(null),
                report.schema().orElse(null),
                report.dictionary().orElse(null),
                report.instances(),
                report.errors(),
                report.warnings(),
                report.findings(),
                report.counts(),
                report.notEvaluated(),
                report.ignored(),
                report.complete(),
                report.refused() ? List.of() : document.products().tops());
    }

    /** Returns the status of a document that is rejected without having been read. */
    public static DocumentStatus unreadable(Finding cause) {
        List<NotEvaluated> all =
                List.of(new NotEvaluated("document.unreadable", "the document, which could not be read", 1));
        return new DocumentStatus(
                true,
                null,
                null,
                null,
                0,
                1,
                0,
                List.of(cause),
                Map.of(cause.code(), 1L),
                all,
                List.of(),
                false,
                List.of());
    }

    public static DocumentStatus unreadable(String code, String message) {
        return unreadable(new Finding(Severity.ERROR, Finding.Kind.SYNTAX, code, message, null, 0, 0));
    }

    public boolean valid() {
        return errors == 0;
    }

    /** Whether the document belongs on {@code step.errors}. */
    public boolean needsAttention() {
        return rejected || !valid();
    }

    /** Returns the value of {@code status} in the event, and of the header {@code step.status}. */
    public String label() {
        if (rejected) {
            return "rejected";
        }
        return valid() ? "converted" : "converted_with_errors";
    }

    /**
     * Returns the error that best explains a rejection: the last syntax error, because reading stops at a fatal one, or
     * else the first error.
     */
    public Optional<Finding> rejectionReason() {
        List<Finding> fatal = findings.stream()
                .filter(finding -> rejected && finding.severity() == Severity.ERROR)
                .toList();
        return fatal.stream()
                .filter(finding -> finding.kind() == Finding.Kind.SYNTAX)
                .reduce((earlier, later) -> later)
                .or(() -> fatal.stream().findFirst());
    }
}
