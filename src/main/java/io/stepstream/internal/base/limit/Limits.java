package io.stepstream.internal.base.limit;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import java.util.EnumMap;
import java.util.Map;

/** The value of each {@link Limit} for one run. */
public final class Limits {
    public static final Limits DEFAULT = new Limits(new EnumMap<>(Limit.class));

    private final Map<Limit, Long> changed;

    private Limits(Map<Limit, Long> changed) {
        this.changed = changed;
    }

    public long get(Limit limit) {
        Long value = changed.get(limit);
        return value == null ? limit.byDefault() : value;
    }

    public Limits with(Limit limit, long value) {
        if (value < 1 || value > limit.highest()) {
            throw new IllegalArgumentException("the limit " + limit + " must be between 1 and " + limit.highest());
        }
        Map<Limit, Long> next = new EnumMap<>(Limit.class);
        next.putAll(changed);
        next.put(limit, value);
        return new Limits(next);
    }

    /** These limits as high as they go, for values that have passed a reader already. */
    public Limits widest(Limit... limits) {
        Limits widened = this;
        for (Limit limit : limits) {
            widened = widened.with(limit, limit.highest());
        }
        return widened;
    }

    /** The refusal for input that is past a limit. It has no position: see {@link UnreadableInputException#within}. */
    public UnreadableInputException passed(Limit limit) {
        return new UnreadableInputException(
                "limit." + limit,
                limit.excess(get(limit)) + "; if the file is sound, raise the limit with --limit " + limit + "=N",
                Position.NONE);
    }
}
