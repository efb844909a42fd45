package io.stepstream.rules;

import io.stepstream.express.Span;

/** Why a rule cannot be run to its end. It stops that rule on that instance, and nothing else. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String reason) {
        super(reason, null, false, false);
    }

    Fault(Span at, String reason) {
        this(reason + " (" + at.place().replaceFirst(".*[/\\\\]", "") + ")");
    }

    static Fault expected(String expected, Object found) {
        return new Fault("it needs " + expected + " where it finds " + Values.kindOf(found));
    }
}
