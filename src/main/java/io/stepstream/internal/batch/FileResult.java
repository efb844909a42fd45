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
 * @param stale a file that has the name of its result, although this run could not make one
 */
public record FileResult(
        InputFile input,
        Status status,
        @Nullable Report report,
        ConversionLog.@Nullable Entry earlier,
        @Nullable Finding fault,
        @Nullable Path output,
        @Nullable Path stale) {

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

    static FileResult skipped(InputFile input, ConversionLog.Entry earlier, Path output) {
        return new FileResult(input, Status.SKIPPED, null, earlier, null, output, null);
    }

    static FileResult failed(InputFile input, String code, String message) {
        Finding fault = new Finding(Severity.ERROR, Finding.Kind.SYNTAX, code, message, null, 0, 0);
        return new FileResult(input, Status.FAILED, null, null, fault, null, null);
    }

    FileResult leaving(Path file) {
        return new FileResult(input, status, report, earlier, fault, output, file);
    }

    /** Whether it was read, now or earlier, and has errors. */
    boolean invalid() {
        return earlier != null ? !earlier.valid() : report != null && !report.refused() && !report.valid();
    }

    /** The report as one line of JSON. */
    public String json() {
        if (report != null) {
            return report.toJson();
        }
        return earlier != null ? earlier.report() : ReportFile.unread(input, Objects.requireNonNull(fault));
    }

    /** The report of a check, which is never skipped, as an XML element. */
    public String xml() {
        return report != null ? report.toXml() : ReportFile.unreadXml(input, Objects.requireNonNull(fault));
    }
}
