package io.stepstream.internal.format.container;

import io.stepstream.Compression;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes output as gzip or as a zip archive of one file. */
public final class CompressedOutput {
    private static final int BUFFER_SIZE = 1 << 16;

    private CompressedOutput() {}

    /**
     * Returns the name of the file in an archive: a.json for a.json.gz, and a.stp for a.stpz. A name that does not end
     * like an archive's is returned unchanged.
     */
    public static String uncompressedName(String name) {
        int dot = Math.max(0, name.lastIndexOf('.'));
        return switch (ValueSyntax.lowerCase(name.substring(dot))) {
            case ".gz", ".zip" -> name.substring(0, dot);
            case ".stpz" -> name.substring(0, dot) + ".stp";
            case ".ifczip" -> name.substring(0, dot) + ".ifc";
            default -> name;
        };
    }

    /** Returns the name for a zip archive's entry. It replaces backslashes, which Windows reads as separators. */
    public static String entryName(String archiveName) {
        return uncompressedName(archiveName).replace('\\', '_');
    }

    /** Writes the content compressed. The stream is flushed and left open. */
    public static void write(Compression compression, String entryName, AtomicFile.Content content, OutputStream out)
            throws IOException {
        OutputStream nonClosing = new BufferedOutputStream(out, BUFFER_SIZE) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        // No try-with-resources: closing after a failure would make a valid archive of half a document.
        DeflaterOutputStream compressed = compression == Compression.GZIP
                ? new GZIPOutputStream(nonClosing, BUFFER_SIZE)
                : new ZipOutputStream(nonClosing);
        if (compressed instanceof ZipOutputStream zip) {
            zip.putNextEntry(new ZipEntry(entryName));
        }
        content.writeTo(compressed);
        compressed.close();
    }
}
