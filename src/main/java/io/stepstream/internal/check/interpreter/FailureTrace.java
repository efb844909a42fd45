package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.express.Expression;
import org.jspecify.annotations.Nullable;

/** Follows a run of an algorithm, to tell where it settled on FALSE. */
public final class FailureTrace {
    /** The test of an IF, and the variables as they were when it led to FALSE. */
    public record Cause(
            Expression condition, CallFrame frame, @Nullable Object member) {}

    @Nullable
    Expression lastCondition;

    /** The member that was last taken from an aggregate in a variable: in a loop, the one being looked at. */
    @Nullable
    Object lastMember;

    public @Nullable Expression returned;

    public @Nullable Cause cause;

    void recordFalse(CallFrame frame) {
        if (lastCondition != null) {
            cause = new Cause(lastCondition, frame.copy(), lastMember);
        }
    }
}
