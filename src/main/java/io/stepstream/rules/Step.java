package io.stepstream.rules;

/** A compiled statement. */
@FunctionalInterface
interface Step {
    /** How a statement ends. */
    enum Flow {
        NEXT,
        SKIP,
        ESCAPE,
        RETURN
    }

    Flow run(Frame frame);
}
