package io.stepstream.rules;

import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
interface Node {
    @Nullable
    Object value(Frame frame);

    /** One whose value is known when it is compiled. */
    record Constant(@Nullable Object known) implements Node {
        @Override
        public @Nullable Object value(Frame frame) {
            return known;
        }
    }
}
