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
 * Caches costly results in bounded memory. Rules cannot change the document, so an entry never becomes stale. There are
 * two generations: when the young one is full, it replaces the old one. A hit in the old generation copies the entry to
 * the young one.
 */
public final class ResultCache {
    /**
     * Identifies a computation and its arguments. Unlike instance equality, it distinguishes 1 from 1.0, and one
     * defined type from another.
     */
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

    /**
     * A cached result.
     *
     * @param searchKeys the values that the function searched its search-only parameter for, if it has one
     * @param dependsOnUnknown whether the computation read an instance that the dictionary does not describe
     */
    public record Entry(@Nullable Object result, AggregateValue searchKeys, boolean dependsOnUnknown) {}

    /** A result that took fewer steps is not cached, because computing it again is just as fast. */
    static final int MIN_STEPS_TO_CACHE = 8;

    private static final int MAX_GENERATION_WEIGHT = 1 << 20;
    private static final int ENTRY_WEIGHT = 10;

    private final StepBudget budget;
    private Map<Key, Entry> young = new HashMap<>();
    private Map<Key, Entry> old = new HashMap<>();
    private long weight;

    public ResultCache(StepBudget budget) {
        this.budget = budget;
    }

    public @Nullable Entry get(Key key) {
        Entry entry = young.get(key);
        if (entry == null) {
            entry = old.get(key);
            if (entry != null) {
                put(key, entry);
            }
        }
        if (entry != null && entry.dependsOnUnknown()) {
            budget.recordUnknownAccess();
        }
        return entry;
    }

    public void put(Key key, Entry entry) {
        if (weight > MAX_GENERATION_WEIGHT) {
            old = young;
            young = new HashMap<>();
            weight = 0;
        }
        young.put(key, entry);
        weight += ENTRY_WEIGHT + weightOf(entry.result()) + entry.searchKeys().size();
    }

    /** Returns the cached result, or computes it and caches it if it was costly. */
    public @Nullable Object getOrCompute(Key key, Supplier<@Nullable Object> computation) {
        Entry entry = get(key);
        if (entry != null) {
            return entry.result();
        }
        long steps = budget.steps();
        long unknownAccessesBefore = budget.unknownAccesses();
        Object result = computation.get();
        if (budget.steps() - steps >= MIN_STEPS_TO_CACHE) {
            put(key, new Entry(result, AggregateValue.EMPTY, budget.unknownAccesses() > unknownAccessesBefore));
        }
        return result;
    }

    private static int weightOf(@Nullable Object value) {
        return RuntimeValues.unwrap(value) instanceof AggregateValue aggregate ? aggregate.size() : 0;
    }
}
