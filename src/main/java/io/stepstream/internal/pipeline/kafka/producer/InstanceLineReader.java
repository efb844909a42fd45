package io.stepstream.internal.pipeline.kafka.producer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stepstream.internal.base.io.Sha256;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the instances (the numbered objects of a STEP file) from a JSON Lines file that we wrote, one line each. A
 * line is buffered only up to a given size. For a longer one, it computes the checksum instead.
 */
final class InstanceLineReader implements Closeable {
    private static final Pattern ID_PREFIX = Pattern.compile("\\{\"id\": ?([0-9]+)");
    private static final int MAX_ID_PREFIX_BYTES = 32;

    private final Path file;
    private final InputStream in;
    private final byte[] block = new byte[1 << 16];
    private final byte[] line;
    private final MessageDigest digest = Sha256.newDigest();
    private int blockPosition;
    private int blockLength;
    private long lineOffset;
    private long length = -1;

    InstanceLineReader(Path file, int maxBufferedBytes) throws IOException {
        this.file = file;
        this.line = new byte[maxBufferedBytes];
        this.in = Files.newInputStream(file);
    }

    /** Moves to the next instance. The first call skips the header line. */
    boolean next() throws IOException {
        return (length >= 0 || nextLine()) && nextLine();
    }

    private boolean nextLine() throws IOException {
        lineOffset += length + 1;
        length = 0;
        digest.reset();
        while (blockPosition < blockLength || refill()) {
            int end = blockPosition;
            while (end < blockLength && block[end] != '\n') {
                end++;
            }
            append(end - blockPosition);
            blockPosition = end + 1;
            if (end < blockLength) {
                return true;
            }
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        blockPosition = 0;
        blockLength = in.readNBytes(block, 0, block.length);
        return blockLength > 0;
    }

    private void append(int count) {
        int buffered = 0;
        if (isBuffered()) {
            buffered = (int) Math.min(count, line.length - length);
            System.arraycopy(block, blockPosition, line, (int) length, buffered);
            if (buffered < count) {
                digest.update(line);
            }
        }
        digest.update(block, blockPosition + buffered, count - buffered);
        length += count;
    }

    /** Returns the current instance's id: 12 for {@code #12}. */
    String instanceId() {
        Matcher matcher = ID_PREFIX.matcher(new String(line, 0, (int) Math.min(length, MAX_ID_PREFIX_BYTES), US_ASCII));
        if (!matcher.lookingAt()) {
            throw new IllegalStateException(
                    "the line at byte " + lineOffset + " of " + file + " does not begin with an id");
        }
        return matcher.group(1);
    }

    long length() {
        return length;
    }

    boolean isBuffered() {
        return length <= line.length;
    }

    /** Returns the current line, which must be buffered. */
    byte[] bytes() {
        return Arrays.copyOf(line, (int) length);
    }

    /** Returns the checksum of the current line, which must not be buffered. Call this only once for a line. */
    String sha256() {
        return Sha256.finishToHex(digest);
    }

    /** Opens the file at the start of the current line. */
    InputStream openAtLine() throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        return Channels.newInputStream(channel.position(lineOffset));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
