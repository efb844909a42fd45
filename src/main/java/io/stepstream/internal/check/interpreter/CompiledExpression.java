package io.stepstream.internal.check.interpreter;

import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
public interface CompiledExpression {
    @Nullable
    Object evaluate(CallFrame frame);

    /** One whose value is known when it is compiled. */
    record Constant(@Nullable Object known) implements CompiledExpression {
        @Override
        public @Nullable Object evaluate(CallFrame frame) {
            return known;
        }
    }
}
