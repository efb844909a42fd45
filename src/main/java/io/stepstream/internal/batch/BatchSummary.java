package io.stepstream.internal.batch;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.batch.FileResult.Status;
import java.util.EnumMap;
import java.util.Map;

/** Counts the inputs of a batch by their status. */
public final class BatchSummary {
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private int total;
    private int invalidCount;

    BatchSummary() {}

    void add(FileResult result) {
        counts.put(result.status(), count(result.status()) + 1);
        total++;
        invalidCount += result.isInvalid() ? 1 : 0;
    }

    public int count(Status status) {
        return counts.getOrDefault(status, 0);
    }

    /** Returns the number of documents that have errors but were not refused. */
    public int invalidCount() {
        return invalidCount;
    }

    /** Returns the summary line that {@code convert} prints at the end. */
    @Override
    public String toString() {
        return Messages.count(total, "file") + ": " + count(Status.CONVERTED) + " converted, " + count(Status.SKIPPED)
                + " skipped as done, " + count(Status.REFUSED) + " refused, " + count(Status.FAILED) + " failed"
                + (invalidCount == 0 ? "" : "; " + Messages.count(invalidCount, "result") + " with errors");
    }
}
