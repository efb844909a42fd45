package io.stepstream.internal.check.interpreter.document;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.InstanceEquality;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.check.interpreter.value.StepBudget;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results that were costly, in bounded memory. Rules cannot change the document, so a result stays right. There are two
 * generations: when the young one is full the old one goes, but for what has been asked for since.
 */
public final class ResultCache {
    /** What was computed, and from what. Unlike instance equality, it tells 1 from 1.0 and one type from another. */
    public static final class Key {
        private final Object owner;
        private final @Nullable Object[] arguments;
        private final int hash;

        public Key(Object owner, @Nullable Object... arguments) {
            this.owner = owner;
            this.arguments = arguments;
            this.hash = InstanceEquality.spread(Arrays.hashCode(arguments)) + owner.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && owner.equals(key.owner) && Arrays.equals(arguments, key.arguments);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** A result, and the values that a search-only parameter was searched for while it was computed. */
    public record Entry(@Nullable Object result, AggregateValue probes, boolean doubted) {}

    /** A result that took fewer steps is as quickly computed again. */
    static final int WORTH_KEEPING = 8;

    private static final int GENERATION = 1 << 20;
    private static final int WEIGHT_OF_AN_ENTRY = 10;

    private final StepBudget meter;
    private Map<Key, Entry> young = new HashMap<>();
    private Map<Key, Entry> old = new HashMap<>();
    private long weight;

    public ResultCache(StepBudget meter) {
        this.meter = meter;
    }

    public @Nullable Entry get(Key key) {
        Entry entry = young.get(key);
        if (entry == null) {
            entry = old.get(key);
            if (entry != null) {
                put(key, entry);
            }
        }
        if (entry != null && entry.doubted()) {
            meter.doubt();
        }
        return entry;
    }

    public void put(Key key, Entry entry) {
        if (weight > GENERATION) {
            old = young;
            young = new HashMap<>();
            weight = 0;
        }
        young.put(key, entry);
        weight += WEIGHT_OF_AN_ENTRY + weightOf(entry.result()) + entry.probes().size();
    }

    /** Computes the result unless it is known. */
    public @Nullable Object recall(Key key, Supplier<@Nullable Object> computation) {
        Entry entry = get(key);
        if (entry != null) {
            return entry.result();
        }
        long steps = meter.steps();
        long doubts = meter.doubts();
        Object result = computation.get();
        if (meter.steps() - steps >= WORTH_KEEPING) {
            put(key, new Entry(result, AggregateValue.EMPTY, meter.doubts() > doubts));
        }
        return result;
    }

    private static int weightOf(@Nullable Object value) {
        return RuntimeValues.plain(value) instanceof AggregateValue aggregate ? aggregate.size() : 0;
    }
}
