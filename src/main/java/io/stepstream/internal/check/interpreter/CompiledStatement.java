package io.stepstream.internal.check.interpreter;

/** A compiled statement. */
@FunctionalInterface
interface CompiledStatement {
    /** How a statement ends. */
    enum Flow {
        NEXT,
        SKIP,
        ESCAPE,
        RETURN
    }

    Flow run(CallFrame frame);
}
