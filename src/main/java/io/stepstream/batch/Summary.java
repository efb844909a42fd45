package io.stepstream.batch;

import io.stepstream.batch.Result.Status;
import io.stepstream.diagnostic.Wording;
import java.util.EnumMap;
import java.util.Map;

/** How many inputs ended in which way. */
public final class Summary {
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private int total;
    private int invalid;

    Summary() {}

    void add(Result result) {
        counts.put(result.status(), count(result.status()) + 1);
        total++;
        invalid += result.invalid() ? 1 : 0;
    }

    public int count(Status status) {
        return counts.getOrDefault(status, 0);
    }

    /** The documents that are readable and have errors. */
    public int invalid() {
        return invalid;
    }

    /** The last line of a conversion. */
    @Override
    public String toString() {
        return Wording.count(total, "file") + ": " + count(Status.CONVERTED) + " converted, " + count(Status.SKIPPED)
                + " skipped as done, " + count(Status.REFUSED) + " refused, " + count(Status.FAILED) + " failed"
                + (invalid == 0 ? "" : "; " + Wording.count(invalid, "result") + " with errors");
    }
}
