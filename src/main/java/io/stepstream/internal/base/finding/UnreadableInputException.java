package io.stepstream.internal.base.finding;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Carries the finding that makes a document unreadable out of a reader. The front door turns it back into a finding,
 * so no caller of the library sees it.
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

    /** The same refusal with the instance and the place filled in, as far as it was raised without them. */
    public UnreadableInputException within(@Nullable Long instance, Position at) {
        boolean named = finding.instance() == null && instance != null;
        return new UnreadableInputException(
                finding.code(),
                (named ? "#" + instance + ": " : "") + finding.message(),
                named ? instance : finding.instance(),
                finding.line() > 0 ? new Position(finding.line(), finding.column()) : at);
    }
}
