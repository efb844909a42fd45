package io.stepstream.internal.format.container;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.base.limit.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The document of an input, decompressed and in an ASCII-compatible encoding. An archive is unpacked completely before
 * it is parsed, so that damage is reported as a checksum failure and not as a random syntax error.
 */
public final class UnpackedInput implements ByteSource, Closeable {
    private static final int SIGNATURE_BYTES = 16;
    private static final int FORMAT_DETECTION_BYTES = 4 << 20;

    private ByteSource source;
    private @Nullable Spool spool;
    private @Nullable Charset transcodedFrom;

    private UnpackedInput(ByteSource source) {
        this.source = source;
    }

    /**
     * Unpacks and transcodes the source where needed, into a spool in {@code temporaryFolder}.
     *
     * @throws UnreadableInputException if the source is damaged, or is an archive without exactly one document
     */
    public static UnpackedInput unpack(
            ByteSource source, Path temporaryFolder, Limits limits, FindingCollector findings) throws IOException {
        return unpack(source, temporaryFolder, limits, findings, Long.MAX_VALUE);
    }

    /** Unpacks only as much of the document as is needed to detect its format. */
    public static UnpackedInput unpackStart(ByteSource source, Path temporaryFolder) throws IOException {
        return unpack(source, temporaryFolder, Limits.DEFAULT, new FindingCollector(false), FORMAT_DETECTION_BYTES);
    }

    private static UnpackedInput unpack(
            ByteSource source, Path temporaryFolder, Limits limits, FindingCollector findings, long maxBytes)
            throws IOException {
        UnpackedInput unpacked = new UnpackedInput(source);
        try {
            byte[] start = unpacked.readSignature();
            if (ArchiveExtractor.isGzip(start) || ArchiveExtractor.isZip(start)) {
                try (ArchiveExtractor archive =
                        new ArchiveExtractor(source.open(), temporaryFolder, limits, maxBytes)) {
                    unpacked.replaceSource(ArchiveExtractor.isGzip(start) ? archive.gunzip() : archive.unzip(findings));
                }
                start = unpacked.readSignature();
            }
            Charset wideCharset = UnicodeTranscoder.detectCharset(start);
            if (wideCharset != null) {
                unpacked.replaceSource(
                        UnicodeTranscoder.toUtf8(unpacked.source, wideCharset, temporaryFolder, maxBytes / 2));
                unpacked.transcodedFrom = wideCharset;
            }
            return unpacked;
        } catch (IOException | RuntimeException e) {
            unpacked.close();
            throw e;
        }
    }

    /** Returns the UTF-16 or UTF-32 charset that the input was converted from, or null if it was not converted. */
    public @Nullable Charset transcodedFrom() {
        return transcodedFrom;
    }

    @Override
    public InputStream open() throws IOException {
        return source.open();
    }

    @Override
    public void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }

    private byte[] readSignature() throws IOException {
        try (InputStream in = source.open()) {
            return in.readNBytes(SIGNATURE_BYTES);
        }
    }

    private void replaceSource(Spool next) throws IOException {
        close();
        spool = next;
        source = next::stream;
    }
}
