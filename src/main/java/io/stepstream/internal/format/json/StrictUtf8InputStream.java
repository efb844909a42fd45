package io.stepstream.internal.format.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;

/**
 * Drops a byte-order mark, and makes Jackson refuse invalid UTF-8.
 *
 * <p>Jackson decodes overlong forms and code points beyond Unicode, which would silently turn some text in a legacy
 * code page into other characters. This stream replaces such a byte with one that Jackson refuses, so the error has the
 * right position.
 */
final class StrictUtf8InputStream extends InputStream {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final byte NEVER_VALID = (byte) 0xFF;

    private final PushbackInputStream in;
    private int previous;

    StrictUtf8InputStream(InputStream bytes) throws IOException {
        in = new PushbackInputStream(bytes, BYTE_ORDER_MARK.length);
        byte[] start = in.readNBytes(BYTE_ORDER_MARK.length);
        if (!Arrays.equals(start, BYTE_ORDER_MARK)) {
            in.unread(start);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        int count = in.read(into, start, length);
        for (int i = start; i < start + count; i++) {
            if (into[i] < 0) {
                int current = into[i] & 0xFF;
                if (isForbidden(previous, current)) {
                    into[i] = NEVER_VALID;
                }
                previous = current;
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Checks a byte against RFC 3629, section 4. Jackson itself refuses a lead byte that is followed by ASCII. */
    private static boolean isForbidden(int previous, int current) {
        return switch (previous) {
            case 0xE0 -> current < 0xA0;
            case 0xF0 -> current < 0x90;
            case 0xF4 -> current > 0x8F;
            default -> current == 0xC0 || current == 0xC1 || current > 0xF4;
        };
    }
}
