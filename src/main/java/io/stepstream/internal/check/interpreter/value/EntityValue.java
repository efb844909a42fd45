package io.stepstream.internal.check.interpreter.value;

import org.jspecify.annotations.Nullable;

/** An entity instance: one of the document, or one that a rule has built. Equal ones are the same instance. */
public sealed interface EntityValue {
    RuntimeType shape();

    /** Holds none of its values, so that a large aggregate of instances keeps no part of the document on the heap. */
    record Stored(int ordinal, RuntimeType shape) implements EntityValue {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Stored stored && stored.ordinal == ordinal;
        }

        @Override
        public int hashCode() {
            return ordinal;
        }
    }

    /** Never changed: an assignment to an attribute makes another. */
    final class Built implements EntityValue {
        private final RuntimeType shape;
        public final @Nullable Object[] values;

        public Built(RuntimeType shape, @Nullable Object[] values) {
            this.shape = shape;
            this.values = values;
        }

        @Override
        public RuntimeType shape() {
            return shape;
        }
    }
}
