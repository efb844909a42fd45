package io.stepstream.cli;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.base.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;

/** Turns whatever ends a command early into one line on standard error and an exit status. */
final class FailureReporter {
    private final Terminal terminal;

    FailureReporter(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Reports what a command has thrown, and returns the exit status. */
    int report(Throwable thrown) {
        Throwable failure = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (failure instanceof UsageException
                || failure instanceof SchemaException
                || failure instanceof InvalidPathException) {
            return print(String.valueOf(failure.getMessage()), ExitStatus.USAGE);
        } else if (failure instanceof IOException && terminal.output().error().isPresent()) {
            // finish() reports the error of standard output.
            return ExitStatus.FAILURE;
        } else if (failure instanceof IOException io) {
            return print(
                    Messages.describeFailure(io),
                    io instanceof NoSuchFileException ? ExitStatus.USAGE : ExitStatus.FAILURE);
        } else if (failure instanceof OutOfMemoryError) {
            return print("out of memory; give Java more, as with JAVA_OPTS=-Xmx2g", ExitStatus.FAILURE);
        }
        return print(
                "internal error, which is a bug in stepstream: " + failure + locationOf(thrown), ExitStatus.FAILURE);
    }

    /** Flushes the streams, and returns the command's status unless its standard output was lost. */
    int finish(int status) {
        terminal.text().flush();
        terminal.err().flush();
        StandardOutput output = terminal.output();
        if (output.isClosedByReader()) {
            return ExitStatus.BROKEN_PIPE;
        }
        return output.error()
                .map(error -> print(Messages.describeFailure(error), ExitStatus.FAILURE))
                .orElse(status);
    }

    /** Returns the innermost stack frame in our own code, which is what a bug report needs most. */
    private static String locationOf(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("io.stepstream."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
    }

    private int print(String message, int status) {
        terminal.err().println("stepstream: " + Messages.printable(message));
        return status;
    }
}
