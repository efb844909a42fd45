package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueEncoding;
import java.io.IOException;
import java.io.OutputStream;

/** Buffers the bytes of a document writer. Unlike BufferedOutputStream, it takes no locks. */
public final class ByteOutput {
    private static final int MAX_LONG_DIGITS = 19;

    private static final long EIGHT_DIGITS = 100_000_000;

    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    public ByteOutput(OutputStream stream) {
        this.stream = stream;
    }

    public void write(int b) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (byte) b;
    }

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void write(byte[] bytes, int start, int length) throws IOException {
        if (length > buffer.length - size) {
            drain();
            if (length > buffer.length) {
                stream.write(bytes, start, length);
                return;
            }
        }
        System.arraycopy(bytes, start, buffer, size, length);
        size += length;
    }

    /** Writes the text of the number, enumeration item or name at the cursor, without escaping it. */
    public void writeText(ValueCursor value) throws IOException {
        write(value.bytes(), value.textStart(), value.textLength());
    }

    /** Returns a stream through which a library can write into this buffer. Flushing that stream does nothing. */
    public OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                ByteOutput.this.write(b);
            }

            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                ByteOutput.this.write(bytes, start, length);
            }
        };
    }

    public void writeAscii(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
    }

    /** Writes a number that is not negative. */
    public void writeDecimal(long number) throws IOException {
        if (buffer.length - size < MAX_LONG_DIGITS) {
            drain();
        }
        if (number < EIGHT_DIGITS) {
            writeShortDecimal(number);
            return;
        }
        int digits = 1;
        for (long bound = 10; digits < MAX_LONG_DIGITS && number >= bound; bound *= 10) {
            digits++;
        }
        long rest = number;
        for (int at = size + digits - 1; at >= size; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += digits;
    }

    /**
     * Writes a number of up to eight digits without a loop. The number is split into two groups of four digits, then
     * four of two, then eight single digits, one in each byte of a long. Each multiplication and shift divides all
     * groups at once.
     */
    private void writeShortDecimal(long number) {
        long high = (number * 109_951_163) >>> 40;
        long fours = high | ((number - high * 10_000) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | ((fours - hundreds * 100) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        long digits = tens | ((twos - tens * 10) << 8);
        int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) / Byte.SIZE;
        ValueEncoding.putLong(buffer, size, (digits | 0x3030_3030_3030_3030L) >>> (zeros * Byte.SIZE));
        size += Long.BYTES - zeros;
    }

    public void flush() throws IOException {
        drain();
        stream.flush();
    }

    /** Writes the buffered bytes to the stream, without flushing the stream. */
    public void drain() throws IOException {
        stream.write(buffer, 0, size);
        size = 0;
    }
}
