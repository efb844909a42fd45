package io.stepstream.cli;

/** What a command's exit status means. */
final class ExitStatus {
    static final int DONE = 0;

    /** An input was refused, or for validate, is invalid. */
    static final int REFUSED = 1;

    static final int USAGE = 2;

    /** A disk or a broker failed. */
    static final int FAILURE = 3;

    private ExitStatus() {}
}
