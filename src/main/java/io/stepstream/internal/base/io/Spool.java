package io.stepstream.internal.base.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An append-only byte buffer that stays on the heap up to 4 MiB, and moves to a temporary file beyond that. Append the
 * bytes, call {@link #seal}, and then read them, from several threads if needed.
 *
 * <p>On POSIX systems the file is unlinked as soon as it is opened, so a crash cannot leave it behind.
 */
public final class Spool implements Closeable {
    private static final int MAX_HEAP_BYTES = 4 << 20;
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int SEGMENT_BITS = 30;
    private static final int SEGMENT_MASK = (1 << SEGMENT_BITS) - 1;

    private static final String FOLDER_ADVICE =
            "; a large document needs temporary files there, or in another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR";

    private interface Filler {
        void fill(Spool spool) throws IOException;
    }

    private final Path folder;
    private byte[] buffer = new byte[1 << 12];
    private int buffered;
    private long flushed;
    private @Nullable FileChannel file;

    /** A second channel to the file, which stays open if an interrupt closes the first. */
    private @Nullable FileChannel fileForTruncation;

    private ByteBuffer[] segments = {};
    private volatile boolean closed;

    /** Creates an empty spool. If it needs a temporary file, it creates that in the given folder. */
    public Spool(Path folder) {
        this.folder = folder;
    }

    /** Creates a sealed spool that holds the rest of a stream. */
    public static Spool of(Path folder, InputStream in) throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        return createSealed(folder, spool -> {
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                spool.append(block, 0, count);
            }
        });
    }

    /** Creates a sealed spool of zeros, for use as a table that {@link #putInt} fills. */
    public static Spool ofZeros(Path folder, long size) throws IOException {
        // The zeros are really written: a full disk then throws an IOException here, whereas it would crash a later
        // write through the memory mapping.
        byte[] zeros = new byte[(int) Math.min(size, BLOCK_BYTES)];
        return createSealed(folder, spool -> {
            for (long left = size; left > 0; left -= zeros.length) {
                spool.append(zeros, 0, (int) Math.min(left, zeros.length));
            }
        });
    }

    private static Spool createSealed(Path folder, Filler filler) throws IOException {
        Spool spool = new Spool(folder);
        try {
            filler.fill(spool);
            spool.seal();
            return spool;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    public long size() {
        return flushed + buffered;
    }

    public void append(byte[] bytes, int start, int length) throws IOException {
        if (length > buffer.length - buffered) {
            if (file == null && (long) buffered + length <= MAX_HEAP_BYTES) {
                buffer =
                        Arrays.copyOf(buffer, Math.min(MAX_HEAP_BYTES, Math.max(buffered + length, buffer.length * 4)));
            } else {
                flush();
                if (length > buffer.length) {
                    write(bytes, start, length);
                    return;
                }
            }
        }
        System.arraycopy(bytes, start, buffer, buffered, length);
        buffered += length;
    }

    /** Ends appending, and maps the file into memory. The bytes can be read only after this call. */
    public void seal() throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            segments = new ByteBuffer[] {ByteBuffer.wrap(buffer, 0, buffered).order(ByteOrder.LITTLE_ENDIAN)};
            return;
        }
        flush();
        segments = new ByteBuffer[(int) (flushed >> SEGMENT_BITS) + 1];
        for (int i = 0; i < segments.length; i++) {
            long start = (long) i << SEGMENT_BITS;
            segments[i] = channel.map(
                            FileChannel.MapMode.READ_WRITE, start, Math.min(flushed - start, 1 << SEGMENT_BITS))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    /** Returns the long at a position, which must be a multiple of 8. */
    public long getLong(long position) {
        return segments[(int) (position >> SEGMENT_BITS)].getLong((int) position & SEGMENT_MASK);
    }

    /** Returns the int at a position, which must be a multiple of 4. */
    public int getInt(long position) {
        return segments[(int) (position >> SEGMENT_BITS)].getInt((int) position & SEGMENT_MASK);
    }

    public void putInt(long position, int value) {
        segments[(int) (position >> SEGMENT_BITS)].putInt((int) position & SEGMENT_MASK, value);
    }

    /** Copies bytes through the memory mapping. Use it for small reads at random positions. */
    public void get(long position, byte[] into, int start, int length) {
        int offset = (int) position & SEGMENT_MASK;
        int inSegment = Math.min(length, SEGMENT_MASK - offset + 1);
        segments[(int) (position >> SEGMENT_BITS)].get(offset, into, start, inSegment);
        if (inSegment < length) {
            get(position + inSegment, into, start + inSegment, length - inSegment);
        }
    }

    /**
     * Copies bytes for a sequential scan. It reads the file instead of the mapping, so that the scan does not leave the
     * entire file resident in memory.
     */
    public void read(long position, byte[] into, int start, int length) throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            get(position, into, start, length);
            return;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        try {
            readFile(channel, position, into, start, length);
        } catch (ClosedChannelException e) {
            if (closed || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            // Java closes a channel for all threads if one is interrupted during a read. The mapping stays valid.
            get(position, into, start, length);
        }
    }

    private void readFile(FileChannel channel, long position, byte[] into, int start, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ByteBuffer block = ByteBuffer.wrap(into, start + done, Math.min(BLOCK_BYTES, length - done));
            int count = channel.read(block, position + done);
            if (count < 0) {
                throw new EOFException("a temporary file in " + folder + " was cut short");
            }
            done += count;
        }
    }

    public InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int start, int length) throws IOException {
                int count = (int) Math.min(length, size() - position);
                if (count == 0) {
                    return length == 0 ? 0 : -1;
                }
                Spool.this.read(position, into, start, count);
                position += count;
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        closed = true;
        segments = new ByteBuffer[0];
        FileChannel channel = file;
        FileChannel spare = fileForTruncation;
        if (spare == null || !spare.isOpen()) {
            return;
        }
        // An interrupt would close the channel before it has truncated the file.
        boolean interrupted = Thread.interrupted();
        try (channel;
                spare) {
            // A mapping lasts until it is garbage-collected, and would hold the disk space until then.
            spare.truncate(0);
        } catch (IOException e) {
            // Windows cannot truncate a mapped file. There the space is freed when the mapping is collected.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void flush() throws IOException {
        write(buffer, 0, buffered);
        buffered = 0;
        if (buffer.length != BLOCK_BYTES) {
            buffer = new byte[BLOCK_BYTES];
        }
    }

    private void write(byte[] bytes, int start, int length) throws IOException {
        try {
            writeFile(bytes, start, length);
        } catch (IOException e) {
            boolean isDefault = folder.equals(Path.of(System.getProperty("java.io.tmpdir")));
            throw WriteErrors.inFolder(folder, e, isDefault ? FOLDER_ADVICE : "");
        }
    }

    private void writeFile(byte[] bytes, int start, int length) throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            Files.createDirectories(folder);
            Path path = Files.createTempFile(folder, "stepstream", ".spool");
            fileForTruncation = FileChannel.open(path, WRITE);
            channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
            file = channel;
        }
        for (int done = 0; done < length; ) {
            done += channel.write(ByteBuffer.wrap(bytes, start + done, Math.min(BLOCK_BYTES, length - done)));
        }
        flushed += length;
    }
}
