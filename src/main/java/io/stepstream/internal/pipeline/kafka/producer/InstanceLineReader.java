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

/** Goes through the instances of a JSON Lines file that we wrote. It holds a line only up to a given size. */
final class InstanceLineReader implements Closeable {
    private static final Pattern START = Pattern.compile("\\{\"id\": ?([0-9]+)");
    private static final int LONGEST_START = 32;

    private final Path file;
    private final InputStream in;
    private final byte[] block = new byte[1 << 16];
    private final byte[] line;
    private final MessageDigest digest = Sha256.begin();
    private int at;
    private int filled;
    private long start;
    private long length = -1;

    InstanceLineReader(Path file, int longestHeld) throws IOException {
        this.file = file;
        this.line = new byte[longestHeld];
        this.in = Files.newInputStream(file);
    }

    /** Moves to the next instance, past the line of the header at first. */
    boolean next() throws IOException {
        return (length >= 0 || nextLine()) && nextLine();
    }

    private boolean nextLine() throws IOException {
        start += length + 1;
        length = 0;
        digest.reset();
        while (at < filled || refill()) {
            int end = at;
            while (end < filled && block[end] != '\n') {
                end++;
            }
            take(end - at);
            at = end + 1;
            if (end < filled) {
                return true;
            }
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        at = 0;
        filled = in.readNBytes(block, 0, block.length);
        return filled > 0;
    }

    private void take(int count) {
        int held = 0;
        if (isHeld()) {
            held = (int) Math.min(count, line.length - length);
            System.arraycopy(block, at, line, (int) length, held);
            if (held < count) {
                digest.update(line);
            }
        }
        digest.update(block, at + held, count - held);
        length += count;
    }

    /** The instance's number. */
    String number() {
        Matcher matcher = START.matcher(new String(line, 0, (int) Math.min(length, LONGEST_START), US_ASCII));
        if (!matcher.lookingAt()) {
            throw new IllegalStateException("the line at byte " + start + " of " + file + " does not begin with an id");
        }
        return matcher.group(1);
    }

    long length() {
        return length;
    }

    boolean isHeld() {
        return length <= line.length;
    }

    /** A line that is held. */
    byte[] bytes() {
        return Arrays.copyOf(line, (int) length);
    }

    /** The checksum of a line that is not held. To be asked once. */
    String sha256() {
        return Sha256.finish(digest);
    }

    /** The file from the start of this line. */
    InputStream reread() throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        return Channels.newInputStream(channel.position(start));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
