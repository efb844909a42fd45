package io.stepstream.internal.check.interpreter;

/** A compiled statement. */
@FunctionalInterface
interface CompiledStatement {
    /** Where control goes after a statement. SKIP and ESCAPE are EXPRESS's {@code continue} and {@code break}. */
    enum Flow {
        NEXT,
        SKIP,
        ESCAPE,
        RETURN
    }

    Flow run(CallFrame frame);
}
