package io.stepstream.internal.check.interpreter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one run of a rule, function or procedure. */
public final class CallFrame {
    final @Nullable Object[] slots;
    final @Nullable Object self;

    /** The frame of the routine in which this frame's routine is declared, or null at the top level of a schema. */
    final @Nullable CallFrame outer;

    @Nullable
    Object result;

    /** Null unless the code is being run again to explain why a rule is broken. */
    public @Nullable FailureTrace trace;

    public CallFrame(int size, @Nullable Object self, @Nullable CallFrame outer) {
        this.slots = new Object[size];
        this.self = self;
        this.outer = outer;
    }

    CallFrame enclosing(int levels) {
        return levels == 0 ? this : Objects.requireNonNull(outer).enclosing(levels - 1);
    }

    CallFrame copy() {
        CallFrame copy = new CallFrame(slots.length, self, outer);
        System.arraycopy(slots, 0, copy.slots, 0, slots.length);
        return copy;
    }
}
