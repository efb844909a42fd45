package io.stepstream.rules;

import io.stepstream.express.Expression;
import org.jspecify.annotations.Nullable;

/** Follows a run of an algorithm, to tell where it settled on FALSE. */
final class Trace {
    /** The test of an IF, and the variables as they were when it led to FALSE. */
    record Cause(
            Expression condition, Frame frame, @Nullable Object member) {}

    @Nullable
    Expression condition;

    /** The member that was last taken from an aggregate in a variable: in a loop, the one being looked at. */
    @Nullable
    Object member;

    @Nullable
    Expression returned;

    @Nullable
    Cause cause;

    void falsified(Frame frame) {
        if (condition != null) {
            cause = new Cause(condition, frame.copy(), member);
        }
    }
}
