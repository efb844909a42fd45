package io.stepstream.internal.format.container;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.io.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts UTF-16 and UTF-32, in which Notepad and PowerShell may save text, to UTF-8. */
final class UnicodeTranscoder {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private long line = 1;
    private long column = 1;
    private char previous;

    private UnicodeTranscoder() {}

    /**
     * Returns the UTF-16 or UTF-32 charset that a byte-order mark, or zero bytes between the first letters, indicate.
     * Returns null for any other encoding.
     */
    static @Nullable Charset detectCharset(byte[] start) {
        if (start.length < 2 || (start[0] > 0 && start[1] > 0)) {
            return null;
        }
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            if (hasByteOrderMark(start, charset) || isAscii(new String(start, charset))) {
                return charset;
            }
        }
        return null;
    }

    /** Converts about the first {@code maxBytes} of the source into a new spool. */
    static Spool toUtf8(ByteSource source, Charset charset, Path temporaryFolder, long maxBytes) throws IOException {
        Spool spool = new Spool(temporaryFolder);
        try (InputStream in = source.open()) {
            new UnicodeTranscoder().copy(in, charset.newDecoder(), spool, maxBytes);
            spool.seal();
            return spool;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private void copy(InputStream in, CharsetDecoder decoder, Spool spool, long maxBytes) throws IOException {
        byte[] block = new byte[BUFFER_SIZE];
        ByteBuffer bytes = ByteBuffer.wrap(block);
        CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE);
        boolean end = false;
        for (long bytesRead = 0; !end && bytesRead < maxBytes; ) {
            int count = in.readNBytes(block, bytes.position(), bytes.remaining());
            end = count < bytes.remaining();
            CoderResult result =
                    decoder.decode(bytes.limit(bytes.position() + count).rewind(), chars.clear(), end);
            chars.flip();
            if (bytesRead == 0 && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) {
                chars.get();
            }
            updatePosition(chars);
            if (result.isError()) {
                throw new UnreadableInputException(
                        "encoding.invalid",
                        "the file is in " + decoder.charset() + ", but has half a character here",
                        new Position(line, column));
            }
            byte[] utf8 = chars.toString().getBytes(StandardCharsets.UTF_8);
            spool.append(utf8, 0, utf8.length);
            bytes.compact();
            bytesRead += count;
        }
    }

    private void updatePosition(CharBuffer chars) {
        for (int i = chars.position(); i < chars.limit(); i++) {
            char next = chars.get(i);
            line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
            column = next == '\r' || next == '\n' ? 1 : column + 1;
            previous = next;
        }
    }

    private static boolean hasByteOrderMark(byte[] start, Charset charset) {
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
        return start.length >= mark.length
                && ByteBuffer.wrap(start, 0, mark.length).equals(ByteBuffer.wrap(mark));
    }

    private static boolean isAscii(String start) {
        return start.length() >= 4
                && start.chars().limit(4).allMatch(c -> c <= '~' && (c >= ' ' || Character.isWhitespace(c)));
    }
}
