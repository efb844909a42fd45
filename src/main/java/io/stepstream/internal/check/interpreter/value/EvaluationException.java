package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Span;

/** Thrown when a rule cannot be evaluated. It stops only that rule on that instance. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public EvaluationException(String reason) {
        super(reason, null, false, false);
    }

    public EvaluationException(Span at, String reason) {
        this(reason + " (" + at.location().replaceFirst(".*[/\\\\]", "") + ")");
    }

    static EvaluationException expected(String expected, Object found) {
        return new EvaluationException("it needs " + expected + " where it finds " + RuntimeValues.describeKind(found));
    }
}
