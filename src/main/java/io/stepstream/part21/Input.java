package io.stepstream.part21;

import io.stepstream.diagnostic.Position;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/**
 * The bytes of an exchange structure without its line ends, which mean nothing even inside a token.
 *
 * <p>{@link #peek} and {@link #advance} are the plain way through. The lexers' fast paths scan {@link #buffer}
 * themselves, from {@link #at}. They stop at any byte that they do not expect, a line end or the zero that follows the
 * buffered bytes among them, and then leave the token to the plain way.
 */
final class Input implements Closeable {
    static final int END = -1;

    final byte[] buffer;
    int at;

    private final InputStream stream;
    private int limit;
    private long bufferOffset;
    private long line = 1;
    private long lineOffset;
    private long returnOffset = -2;

    Input(InputStream stream, int bufferSize) {
        this.stream = stream;
        this.buffer = new byte[bufferSize + 1];
    }

    /** The next byte, from 0 to 255, or {@link #END}. */
    int peek() throws IOException {
        byte next = buffer[at];
        return next > '\r' ? next : peekPastLineEnds();
    }

    /** Passes the byte that {@link #peek} gave. */
    void advance() {
        at++;
    }

    /** Passes the next byte if it is this one. */
    boolean take(char expected) throws IOException {
        if (peek() != expected) {
            return false;
        }
        at++;
        return true;
    }

    long line() {
        return line;
    }

    long offset() {
        return bufferOffset + at;
    }

    /** The place of the next byte. Columns count bytes. */
    Position position() {
        return new Position(line, offset() - lineOffset + 1);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private int peekPastLineEnds() throws IOException {
        while (at < limit || fill()) {
            byte next = buffer[at];
            if (next != '\n' && next != '\r') {
                return next & 0xFF;
            }
            if (next == '\r') {
                returnOffset = offset();
                line++;
            } else if (returnOffset != offset() - 1) {
                line++;
            }
            at++;
            lineOffset = offset();
        }
        return END;
    }

    private boolean fill() throws IOException {
        bufferOffset += limit;
        at = 0;
        limit = stream.readNBytes(buffer, 0, buffer.length - 1);
        buffer[limit] = 0;
        return limit > 0;
    }
}
