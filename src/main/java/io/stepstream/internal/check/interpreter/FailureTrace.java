package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.express.Expression;
import org.jspecify.annotations.Nullable;

/** Records where a routine decided on FALSE, so that a finding can explain why a rule is broken. */
public final class FailureTrace {
    /** The last IF condition before FALSE was assigned or returned, with a copy of the variables at that moment. */
    public record Cause(
            Expression condition, CallFrame frame, @Nullable Object member) {}

    @Nullable
    Expression lastCondition;

    /** The instance that was last read by index from an aggregate variable. In a loop, that is the current member. */
    @Nullable
    Object lastMember;

    /** The expression of the RETURN statement that ended the routine, unless that is the literal FALSE. */
    public @Nullable Expression returned;

    public @Nullable Cause cause;

    void recordFalse(CallFrame frame) {
        if (lastCondition != null) {
            cause = new Cause(lastCondition, frame.copy(), lastMember);
        }
    }
}
