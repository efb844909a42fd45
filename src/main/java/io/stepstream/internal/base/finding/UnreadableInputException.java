package io.stepstream.internal.base.finding;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by a reader when a document cannot be read any further. The public API turns it back into the finding that it
 * carries, so callers of the library never see it.
 */
public final class UnreadableInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Finding finding;

    public UnreadableInputException(String code, String message, Position at) {
        this(code, message, null, at);
    }

    public UnreadableInputException(String code, String message, @Nullable Long instance, Position at) {
        super(message, null, false, false);
        this.finding =
                new Finding(Severity.ERROR, Finding.Kind.SYNTAX, code, message, instance, at.line(), at.column());
    }

    public Finding finding() {
        return finding;
    }

    /** Returns a copy with the instance and the position filled in. Whichever of them is already set is kept. */
    public UnreadableInputException withLocation(@Nullable Long instance, Position at) {
        boolean named = finding.instance() == null && instance != null;
        return new UnreadableInputException(
                finding.code(),
                (named ? "#" + instance + ": " : "") + finding.message(),
                named ? instance : finding.instance(),
                finding.line() > 0 ? new Position(finding.line(), finding.column()) : at);
    }
}
