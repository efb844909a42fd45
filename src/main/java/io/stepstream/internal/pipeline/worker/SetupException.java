package io.stepstream.internal.pipeline.worker;

/** The routes or the settings cannot work, so trying again is of no use. The message says what to change. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
