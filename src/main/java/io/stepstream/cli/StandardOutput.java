package io.stepstream.cli;

import io.stepstream.internal.base.io.WriteErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Wraps standard output and records its first error, which a PrintWriter on top of it would swallow. */
final class StandardOutput {
    private final OutputStream stream;
    private volatile @Nullable IOException error;
    private volatile boolean closedByReader;

    StandardOutput(OutputStream raw) {
        stream = WriteErrors.translateErrors(raw, this::remember);
    }

    OutputStream stream() {
        return stream;
    }

    /** Returns the error of the first write that failed. */
    Optional<IOException> error() {
        return Optional.ofNullable(error);
    }

    /** Returns whether the output is a pipe that its reader has closed, as {@code head} does. */
    boolean isClosedByReader() {
        return closedByReader;
    }

    private IOException remember(IOException cause) {
        IOException named = new IOException("cannot write to standard output: " + cause.getMessage(), cause);
        if (error == null) {
            closedByReader = isBrokenPipe(String.valueOf(cause.getMessage()));
            error = named;
        }
        return named;
    }

    /**
     * Java exposes no error code, and the message is in the user's language. So this breaks a pipe of its own and
     * compares the two messages.
     */
    private static boolean isBrokenPipe(String message) {
        if (message.contains("pipe")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException brokenPipe) {
            return message.equals(brokenPipe.getMessage());
        }
    }
}
