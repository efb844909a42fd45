package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The text of one EXPRESS file, with the name that messages give it. */
public final class SourceText {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String file;
    private final String text;

    public SourceText(String file, String text) {
        this.file = file;
        this.text = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** Decodes UTF-16, UTF-8 or, where the bytes are neither, Latin-1. */
    public static SourceText decode(String file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        boolean malformed = charset.equals(StandardCharsets.UTF_8)
                && text.indexOf('\uFFFD') >= 0
                && !Arrays.equals(text.getBytes(charset), bytes);
        if (!malformed) {
            return new SourceText(file, text);
        }
        int mark = text.charAt(0) == BYTE_ORDER_MARK ? 3 : 0;
        return new SourceText(file, new String(bytes, mark, bytes.length - mark, StandardCharsets.ISO_8859_1));
    }

    /** Detects UTF-16 by its byte order mark or else by a zero byte, since a schema starts with an ASCII character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFE && second == 0xFF) || first == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return (first == 0xFF && second == 0xFE) || second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    public String file() {
        return file;
    }

    public String text() {
        return text;
    }

    int line(int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            if (endsLine(i)) {
                line++;
            }
        }
        return line;
    }

    int column(int offset) {
        int start = offset;
        while (start > 0 && !endsLine(start - 1)) {
            start--;
        }
        return offset - start + 1;
    }

    SchemaException errorAt(int offset, String message) {
        return new SchemaException(file, line(offset), column(offset), message);
    }

    private boolean endsLine(int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }
}
