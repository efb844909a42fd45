package io.stepstream.internal.check.interpreter.value;

import org.jspecify.annotations.Nullable;

/** An entity instance: one of the document, or one that a rule has built. Equal ones are the same instance. */
public sealed interface EntityValue {
    RuntimeType runtimeType();

    /** Holds none of its values, so that a large aggregate of instances keeps no part of the document on the heap. */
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

    /** Never changed: an assignment to an attribute makes another. */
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
