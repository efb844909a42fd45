package io.stepstream.internal.batch;

import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one input. Exactly one of {@code report}, {@code earlierEntry} and {@code failure} is set.
 *
 * @param earlierEntry for a skipped input, the log entry of the run that converted it
 * @param output the file that holds the result, if there is one
 * @param staleOutput an older file at the output's path, if this run could not replace it
 */
public record FileResult(
        InputFile input,
        Status status,
        @Nullable Report report,
        ConversionLog.@Nullable Entry earlierEntry,
        @Nullable Finding failure,
        @Nullable Path output,
        @Nullable Path staleOutput) {

    public enum Status {
        CONVERTED,
        /** The input was only validated. */
        CHECKED,
        /** An earlier run has already converted the input. */
        SKIPPED,
        /** The document is unreadable, or failed under {@code --strict}. */
        REFUSED,
        /** The disk failed, memory ran out, or stepstream has a bug. */
        FAILED
    }

    static FileResult of(InputFile input, Status status, Report report, @Nullable Path output) {
        return new FileResult(input, status, report, null, null, output, null);
    }

    static FileResult skipped(InputFile input, ConversionLog.Entry earlierEntry, Path output) {
        return new FileResult(input, Status.SKIPPED, null, earlierEntry, null, output, null);
    }

    static FileResult failed(InputFile input, String code, String message) {
        Finding failure = new Finding(Severity.ERROR, Finding.Kind.SYNTAX, code, message, null, 0, 0);
        return new FileResult(input, Status.FAILED, null, null, failure, null, null);
    }

    FileResult withStaleOutput(Path file) {
        return new FileResult(input, status, report, earlierEntry, failure, output, file);
    }

    /** Returns whether the document has errors but was not refused, in this run or an earlier one. */
    boolean isInvalid() {
        return earlierEntry != null ? !earlierEntry.valid() : report != null && !report.refused() && !report.valid();
    }

    /** Returns the report as one line of JSON. */
    public String toJson() {
        if (report != null) {
            return report.toJson();
        }
        return earlierEntry != null ? earlierEntry.report() : failureReport().toJson();
    }

    /** Returns the report as an XML element. It is only for {@code validate}, which never skips an input. */
    public String toXml() {
        return report != null ? report.toXml() : failureReport().toXml();
    }

    private FailureReport failureReport() {
        return new FailureReport(input, Objects.requireNonNull(failure));
    }
}
