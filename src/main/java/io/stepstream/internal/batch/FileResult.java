package io.stepstream.internal.batch;

import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What became of one input. It has one of a report, an earlier run's entry and a fault.
 *
 * @param output the file that holds its result, if there is one
 * @param staleOutput a file that has the name of its result, although this run could not make one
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
        /** Read and checked, where no more was asked. */
        CHECKED,
        /** Done by an earlier run. */
        SKIPPED,
        /** The document's fault. */
        REFUSED,
        /** The fault of the disk, the heap or this program. */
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

    /** Whether it was read, now or earlier, and has errors. */
    boolean isInvalid() {
        return earlierEntry != null ? !earlierEntry.valid() : report != null && !report.refused() && !report.valid();
    }

    /** The report as one line of JSON. */
    public String toJson() {
        if (report != null) {
            return report.toJson();
        }
        return earlierEntry != null ? earlierEntry.report() : failureReport().toJson();
    }

    /** The report of a check, which is never skipped, as an XML element. */
    public String toXml() {
        return report != null ? report.toXml() : failureReport().toXml();
    }

    private FailureReport failureReport() {
        return new FailureReport(input, Objects.requireNonNull(failure));
    }
}
