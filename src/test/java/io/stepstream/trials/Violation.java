package io.stepstream.trials;

/** One violation of the pipeline's delivery guarantees. */
record Violation(Kind kind, String name, String detail) {
    enum Kind {
        LOST,
        PARTIAL,
        REPEATED,
        OUT_OF_ORDER,
        WRONG_STATUS,
        WRONG_CONTENT,
        WRONG_ID,
        MISPLACED,
        LEFT_OVER
    }

    @Override
    public String toString() {
        return kind + " " + name + ": " + detail;
    }
}
