package io.stepstream.cli;

import io.stepstream.internal.batch.BatchSummary;
import io.stepstream.internal.batch.FileResult;

/** The exit statuses of the commands. */
final class ExitStatus {
    static final int DONE = 0;

    /** An input was refused or, for {@code validate}, is invalid. */
    static final int REFUSED = 1;

    static final int USAGE = 2;

    /** A disk, a broker or this program failed. */
    static final int FAILURE = 3;

    /** The reader of standard output closed the pipe. A shell reports this status for any program that SIGPIPE ends. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}

    static int of(BatchSummary summary) {
        if (summary.count(FileResult.Status.FAILED) > 0) {
            return FAILURE;
        }
        return summary.count(FileResult.Status.REFUSED) > 0 ? REFUSED : DONE;
    }

    static int of(FileResult.Status status) {
        return switch (status) {
            case FAILED -> FAILURE;
            case REFUSED -> REFUSED;
            case CONVERTED, CHECKED, SKIPPED -> DONE;
        };
    }
}
