package io.stepstream.internal.check.interpreter;

import org.jspecify.annotations.Nullable;

/** An expression that is ready to run. A null result is the indeterminate value, which EXPRESS writes as {@code ?}. */
@FunctionalInterface
public interface CompiledExpression {
    @Nullable
    Object evaluate(CallFrame frame);

    /** An expression whose value is known at compile time. */
    record Constant(@Nullable Object known) implements CompiledExpression {
        @Override
        public @Nullable Object evaluate(CallFrame frame) {
            return known;
        }
    }
}
