package io.stepstream.rules;

import org.jspecify.annotations.Nullable;

/** An entity instance: one of the document, or one that a rule has built. Equal ones are the same instance. */
sealed interface EntityValue {
    Shape shape();

    /** Holds none of its values, so that a large aggregate of instances keeps no part of the document on the heap. */
    record Stored(int ordinal, Shape shape) implements EntityValue {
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
        private final Shape shape;
        final @Nullable Object[] values;

        Built(Shape shape, @Nullable Object[] values) {
            this.shape = shape;
            this.values = values;
        }

        @Override
        public Shape shape() {
            return shape;
        }
    }
}
