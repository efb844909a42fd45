package io.stepstream.internal.check.interpreter.value;

import org.jspecify.annotations.Nullable;

/**
 * An entity instance: either one stored in the document, or one that a rule has constructed. {@code equals} tests
 * identity, and does not compare attributes.
 */
public sealed interface EntityValue {
    RuntimeType runtimeType();

    /**
     * An instance of the document. It holds no attribute values, so that a large aggregate of instances keeps no part
     * of the document on the heap.
     */
    record Stored(int ordinal, RuntimeType runtimeType) implements EntityValue {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Stored stored && stored.ordinal == ordinal;
        }

        @Override
        public int hashCode() {
            return ordinal;
        }
    }

    /** An instance that a rule has constructed. It never changes: an assignment to an attribute creates a copy. */
    final class Constructed implements EntityValue {
        private final RuntimeType runtimeType;
        public final @Nullable Object[] values;

        public Constructed(RuntimeType runtimeType, @Nullable Object[] values) {
            this.runtimeType = runtimeType;
            this.values = values;
        }

        @Override
        public RuntimeType runtimeType() {
            return runtimeType;
        }
    }
}
