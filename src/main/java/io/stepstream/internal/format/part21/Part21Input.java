package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import java.io.IOException;

/**
 * The bytes of an exchange structure without its line ends, which mean nothing even inside a token.
 *
 * <p>{@link #peek} and {@link #advance} are the plain way through. The lexers' fast paths scan {@link #buffer}
 * themselves, from {@link #at}. They stop at any byte that they do not expect, a line end or the zero that follows the
 * buffered bytes among them, and then leave the token to the plain way.
 */
final class Part21Input {
    static final int END = -1;

    interface BlockSource {
        /** The next block, which is empty only at the end. */
        InputBlock next() throws IOException;
    }

    byte[] buffer = new byte[1];
    int at;

    private final BlockSource blocks;
    private int limit;
    private byte byteBeforeBuffer;
    private long bufferOffset;
    private long line = 1;
    private long lineOffset;
    private long carriageReturnOffset = -2;

    Part21Input(BlockSource blocks) {
        this.blocks = blocks;
    }

    /** Reads a block as if it were the start of a file. */
    void reset(InputBlock block) {
        buffer = block.bytes;
        limit = block.length;
        at = 0;
        bufferOffset = 0;
        line = 1;
        lineOffset = 0;
        carriageReturnOffset = -2;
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

    /** The byte before the next one. */
    byte previous() {
        return at > 0 ? buffer[at - 1] : byteBeforeBuffer;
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

    /** Passes the blanks and line ends that are next in the buffer, and says whether that is all that it holds. */
    boolean skipToBlockEnd() {
        while (at < limit) {
            byte next = buffer[at];
            if (next == ' ') {
                at++;
            } else if (next == '\n' || next == '\r') {
                skipLineEnd(next);
            } else {
                return false;
            }
        }
        return true;
    }

    /** Counts a block that was read elsewhere, and that comes after all of the buffer. */
    void skipBlock(InputBlock block, long lines) {
        bufferOffset += block.length;
        line += lines;
        lineOffset = offset();
    }

    private int peekPastLineEnds() throws IOException {
        while (at < limit || fill()) {
            byte next = buffer[at];
            if (next != '\n' && next != '\r') {
                return next & 0xFF;
            }
            skipLineEnd(next);
        }
        return END;
    }

    private void skipLineEnd(byte next) {
        if (next == '\r') {
            carriageReturnOffset = offset();
            line++;
        } else if (carriageReturnOffset != offset() - 1) {
            line++;
        }
        at++;
        lineOffset = offset();
    }

    private boolean fill() throws IOException {
        InputBlock block = blocks.next();
        byteBeforeBuffer = previous();
        bufferOffset += limit;
        at = 0;
        buffer = block.bytes;
        limit = block.length;
        return limit > 0;
    }
}
