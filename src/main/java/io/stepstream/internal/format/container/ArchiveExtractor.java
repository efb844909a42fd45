package io.stepstream.internal.format.container;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the document in a gzip or zip archive into a {@link Spool}. The names of entries are never used as paths to
 * write to.
 */
final class ArchiveExtractor implements Closeable {
    private static final int BUFFER_SIZE = 1 << 16;

    /**
     * The limit on the compression ratio applies only above this unpacked size: a small file may compress very well,
     * and is harmless.
     */
    private static final int EXPANSION_CHECK_THRESHOLD_BYTES = 32 << 20;

    private final CountingInputStream compressed;
    private final Path temporaryFolder;
    private final Limits limits;
    private final long maxBytes;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private long uncompressedBytes;
    private @Nullable Spool document;

    /** Creates an extractor that stops storing the document once it has at least {@code maxBytes} of it. */
    ArchiveExtractor(InputStream in, Path temporaryFolder, Limits limits, long maxBytes) {
        this.compressed = new CountingInputStream(in);
        this.temporaryFolder = temporaryFolder;
        this.limits = limits;
        this.maxBytes = maxBytes;
    }

    static boolean isGzip(byte[] start) {
        return start.length >= 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
    }

    /** A zip archive starts with an entry or, if it is empty, with the end record of its directory. */
    static boolean isZip(byte[] start) {
        return start.length >= 4
                && start[0] == 'P'
                && start[1] == 'K'
                && ((start[2] == 3 && start[3] == 4) || (start[2] == 5 && start[3] == 6));
    }

    Spool gunzip() throws IOException {
        try (InputStream in = new GZIPInputStream(compressed, BUFFER_SIZE)) {
            spoolEntry(in, fillBuffer(in));
        } catch (ZipException | EOFException e) {
            throw toRefusal("gzip", e);
        }
        return takeDocument();
    }

    Spool unzip(FindingCollector findings) throws IOException {
        ZipEntrySelector selector = new ZipEntrySelector();
        // Every byte is valid Latin-1, so decoding cannot fail on an entry name that an old program wrote.
        try (ZipInputStream in = new ZipInputStream(compressed, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                int count = fillBuffer(in);
                if (selector.isBestSoFar(entry.getName(), buffer, count)) {
                    spoolEntry(in, count);
                }
                // Read the rest here, so that skipped entries count towards the expansion limit too.
                while (count > 0) {
                    count = fillBuffer(in);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw toRefusal("zip", e);
        }
        selector.checkSelection(findings);
        return takeDocument();
    }

    @Override
    public void close() throws IOException {
        try (compressed) {
            discardDocument();
        }
    }

    private void spoolEntry(InputStream in, int bufferedBytes) throws IOException {
        discardDocument();
        Spool spool = new Spool(temporaryFolder);
        document = spool;
        for (int count = bufferedBytes; count > 0 && spool.size() < maxBytes; count = fillBuffer(in)) {
            spool.append(buffer, 0, count);
        }
        spool.seal();
    }

    private int fillBuffer(InputStream in) throws IOException {
        int count = in.readNBytes(buffer, 0, BUFFER_SIZE);
        uncompressedBytes += count;
        if (uncompressedBytes > EXPANSION_CHECK_THRESHOLD_BYTES
                && uncompressedBytes > compressed.count * limits.get(Limit.EXPANSION)) {
            throw limits.exceeded(Limit.EXPANSION);
        }
        return count;
    }

    /** Returns the spooled document, which the caller must close. */
    private Spool takeDocument() {
        Spool spool = Objects.requireNonNull(document);
        document = null;
        return spool;
    }

    private void discardDocument() throws IOException {
        if (document != null) {
            document.close();
        }
    }

    private UnreadableInputException toRefusal(String kind, Exception cause) {
        String reason = String.valueOf(cause.getMessage());
        if (reason.contains("encrypted")) {
            return unsupported("the zip archive has a password");
        } else if (reason.contains("compression method") || reason.contains("EXT descriptor")) {
            return unsupported("the " + kind + " archive is packed by another method than deflate");
        }
        return new UnreadableInputException(
                "container.damaged",
                cause instanceof EOFException || reason.contains("EOF")
                        ? "the " + kind + " archive ends after " + compressed.count + " bytes; it has been cut short"
                        : "the " + kind + " archive is damaged within its first " + compressed.count + " bytes: "
                                + reason,
                Position.NONE);
    }

    private static UnreadableInputException unsupported(String cause) {
        return new UnreadableInputException("container.unsupported", cause + "; unpack it first", Position.NONE);
    }

    private static final class CountingInputStream extends InputStream {
        private final InputStream in;
        private long count;

        CountingInputStream(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            count += next < 0 ? 0 : 1;
            return next;
        }

        @Override
        public int read(byte[] into, int start, int length) throws IOException {
            int read = in.read(into, start, length);
            count += Math.max(0, read);
            return read;
        }

        /** Always claims more input, because GZIPInputStream otherwise stops after a file's first gzip member. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
