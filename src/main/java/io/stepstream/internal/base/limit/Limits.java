package io.stepstream.internal.base.limit;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import java.util.EnumMap;
import java.util.Map;

/** The value of each {@link Limit} for one run. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(new EnumMap<>(Limit.class));

    private final Map<Limit, Long> overrides;

    private Limits(Map<Limit, Long> overrides) {
        this.overrides = overrides;
    }

    public long get(Limit limit) {
        Long value = overrides.get(limit);
        return value == null ? limit.defaultValue() : value;
    }

    public Limits with(Limit limit, long value) {
        if (value < 1 || value > limit.maxValue()) {
            throw new IllegalArgumentException("the limit " + limit + " must be between 1 and " + limit.maxValue());
        }
        Map<Limit, Long> next = new EnumMap<>(Limit.class);
        next.putAll(overrides);
        next.put(limit, value);
        return new Limits(next);
    }

    /** Returns a copy with the given limits at their maximum, for values that a reader has already checked. */
    public Limits withMaximum(Limit... limits) {
        Limits widened = this;
        for (Limit limit : limits) {
            widened = widened.with(limit, limit.maxValue());
        }
        return widened;
    }

    /**
     * Returns the exception to throw when input exceeds a limit. It has no position: the reader adds one with
     * {@link UnreadableInputException#withLocation}.
     */
    public UnreadableInputException exceeded(Limit limit) {
        return new UnreadableInputException(
                "limit." + limit,
                limit.exceededMessage(get(limit)) + "; if the file is sound, raise the limit with --limit " + limit
                        + "=N",
                Position.NONE);
    }
}
