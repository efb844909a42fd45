package io.stepstream.cli;

import io.stepstream.internal.batch.BatchSummary;
import io.stepstream.internal.batch.FileResult;

/** What a command's exit status means. */
final class ExitStatus {
    static final int DONE = 0;

    /** An input was refused, or for validate, is invalid. */
    static final int REFUSED = 1;

    static final int USAGE = 2;

    /** A disk or a broker failed. */
    static final int FAILURE = 3;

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
