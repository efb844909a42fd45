package io.stepstream.cli;

/** Thrown for arguments that parse but cannot be used. The command prints the message and exits with status 2. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
