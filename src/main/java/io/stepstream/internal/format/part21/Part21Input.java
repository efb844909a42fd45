package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import java.io.IOException;

/**
 * Supplies the bytes of a Part 21 file without its line ends, which have no meaning even inside a token.
 *
 * <p>{@link #peek} and {@link #advance} are the general way to read. The lexers' fast paths scan {@link #buffer}
 * directly, from {@link #at}. They stop at any byte that they do not expect, including a line end and the zero byte
 * after the block, and then leave the token to the general path.
 */
final class Part21Input {
    static final int END = -1;

    interface BlockSource {
        /** Returns the next block, which is empty only at the end of the input. */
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

    /** Starts to read a block as if it were the start of a file. */
    void reset(InputBlock block) {
        buffer = block.bytes;
        limit = block.length;
        at = 0;
        bufferOffset = 0;
        line = 1;
        lineOffset = 0;
        carriageReturnOffset = -2;
    }

    /** Returns the next byte, from 0 to 255, or {@link #END}, without consuming it. */
    int peek() throws IOException {
        byte next = buffer[at];
        return next > '\r' ? next : peekPastLineEnds();
    }

    /** Consumes the byte that {@link #peek} returned. */
    void advance() {
        at++;
    }

    /** Consumes the next byte if it is the expected one, and returns whether it was. */
    boolean take(char expected) throws IOException {
        if (peek() != expected) {
            return false;
        }
        at++;
        return true;
    }

    /** Returns the byte before the next one. */
    byte previous() {
        return at > 0 ? buffer[at - 1] : byteBeforeBuffer;
    }

    long line() {
        return line;
    }

    long offset() {
        return bufferOffset + at;
    }

    /** Returns the position of the next byte. Columns count bytes. */
    Position position() {
        return new Position(line, offset() - lineOffset + 1);
    }

    /** Skips blanks and line ends in the current block, and returns whether that reached the block's end. */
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

    /** Advances the position past a block that was parsed elsewhere, and that directly follows the current one. */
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
