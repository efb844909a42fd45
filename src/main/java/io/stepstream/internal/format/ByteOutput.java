package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueEncoding;
import java.io.IOException;
import java.io.OutputStream;

/** A buffer in front of a writer's stream, without the locks of BufferedOutputStream. */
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

    /** Copies the number, item or name at the cursor. */
    public void text(ValueCursor value) throws IOException {
        write(value.bytes(), value.textStart(), value.textLength());
    }

    /** A way into the buffer for a library. Flushing it does nothing. */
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

    public void ascii(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
    }

    /** Writes a number that is not negative. */
    public void decimal(long number) throws IOException {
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

    /** Splits the number in halves three times over, all parts at once, into a digit for each byte of a long. */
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

    /** Empties the buffer into the stream, which is not flushed. */
    public void drain() throws IOException {
        stream.write(buffer, 0, size);
        size = 0;
    }
}
