package io.stepstream.rules;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of one run of a rule, function or procedure. */
final class Frame {
    final @Nullable Object[] slots;
    final @Nullable Object self;

    /** The frame of the algorithm that this one is declared in. */
    final @Nullable Frame outer;

    @Nullable
    Object result;

    /** Set only while a failure is being explained. */
    @Nullable
    Trace trace;

    Frame(int size, @Nullable Object self, @Nullable Frame outer) {
        this.slots = new Object[size];
        this.self = self;
        this.outer = outer;
    }

    Frame up(int levels) {
        return levels == 0 ? this : Objects.requireNonNull(outer).up(levels - 1);
    }

    Frame copy() {
        Frame copy = new Frame(slots.length, self, outer);
        System.arraycopy(slots, 0, copy.slots, 0, slots.length);
        return copy;
    }
}
