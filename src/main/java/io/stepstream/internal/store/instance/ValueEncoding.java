package io.stepstream.internal.store.instance;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Defines the byte format of packed values.
 *
 * <p>Each value starts with the tag of its {@link ValueKind}. A reference continues with the instance number in 8
 * bytes. An aggregate continues with its member count and its byte length, in 4 bytes each, and then its members. A
 * typed value continues with its name as text, and then the value. {@code $} and {@code *} have only the tag. All other
 * kinds continue with text.
 *
 * <p>Text is a length byte, or 255 and a length in 4 bytes, followed by UTF-8. A lone surrogate is kept as three bytes,
 * because real files contain such strings.
 */
public final class ValueEncoding {
    static final int LONG_TEXT_MARKER = 255;
    static final int REFERENCE_BYTES = 9;
    static final int AGGREGATE_HEAD_BYTES = 9;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ValueEncoding() {}

    static int getInt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    static void putInt(byte[] bytes, int at, int value) {
        INTS.set(bytes, at, value);
    }

    static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void putLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    static byte[] encode(String text) {
        int lone = nextLoneSurrogate(text, 0);
        if (lone < 0) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] out = new byte[text.length() * 3];
        int size = 0;
        for (int from = 0; from < text.length(); from = lone + 1) {
            lone = nextLoneSurrogate(text, from);
            lone = lone < 0 ? text.length() : lone;
            byte[] wellFormed = text.substring(from, lone).getBytes(StandardCharsets.UTF_8);
            System.arraycopy(wellFormed, 0, out, size, wellFormed.length);
            size += wellFormed.length;
            if (lone < text.length()) {
                char c = text.charAt(lone);
                out[size++] = (byte) 0xED;
                out[size++] = (byte) (0x80 | (c >> 6 & 0x3F));
                out[size++] = (byte) (0x80 | (c & 0x3F));
            }
        }
        return Arrays.copyOf(out, size);
    }

    static String decode(byte[] bytes, int start, int length) {
        StringBuilder out = null;
        int from = start;
        for (int i = start; i < start + length - 2; i++) {
            if (bytes[i] == (byte) 0xED && (bytes[i + 1] & 0x20) != 0) {
                out = out == null ? new StringBuilder() : out;
                out.append(new String(bytes, from, i - from, StandardCharsets.UTF_8));
                out.append((char) (0xD000 | (bytes[i + 1] & 0x3F) << 6 | (bytes[i + 2] & 0x3F)));
                from = i + 3;
            }
        }
        String rest = new String(bytes, from, start + length - from, StandardCharsets.UTF_8);
        return out == null ? rest : out.append(rest).toString();
    }

    private static int nextLoneSurrogate(String text, int from) {
        for (int i = from; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                return i;
            }
            i += Character.charCount(c);
        }
        return -1;
    }
}
