package io.stepstream.model;

import java.io.IOException;
import java.io.OutputStream;

/** A buffer in front of a writer's stream, without the locks of BufferedOutputStream. */
public final class ByteOutput {
    private static final int LONGEST_NUMBER = 19;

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

    public void ascii(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            write(text.charAt(i));
        }
    }

    /** Writes a number that is not negative. */
    public void decimal(long number) throws IOException {
        if (buffer.length - size < LONGEST_NUMBER) {
            drain();
        }
        int digits = 1;
        for (long bound = 10; digits < LONGEST_NUMBER && number >= bound; bound *= 10) {
            digits++;
        }
        long rest = number;
        for (int at = size + digits - 1; at >= size; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += digits;
    }

    public void flush() throws IOException {
        drain();
        stream.flush();
    }

    private void drain() throws IOException {
        stream.write(buffer, 0, size);
        size = 0;
    }
}
