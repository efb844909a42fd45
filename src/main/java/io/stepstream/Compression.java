package io.stepstream;

import io.stepstream.model.Spelling;
import io.stepstream.model.WholeFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The containers that output can be packed in. Input is unpacked without being asked. */
public enum Compression {
    /** RFC 1952. */
    GZIP(".gz"),
    /** An archive of one file, as {@code .stpZ} and {@code .ifczip} are. */
    ZIP(".zip");

    private static final int BLOCK = 1 << 16;

    private final String ending;

    Compression(String ending) {
        this.ending = ending;
    }

    /**
     * Returns the compression of this name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Compression parse(String name) {
        for (Compression compression : values()) {
            if (compression.toString().equalsIgnoreCase(name)) {
                return compression;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no compression; expected gzip or zip");
    }

    /** Returns the compression that a file's name asks for. */
    public static Optional<Compression> ofFileName(String name) {
        return Optional.ofNullable(
                switch (Spelling.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
                    case ".gz" -> GZIP;
                    case ".zip", ".stpz", ".ifczip" -> ZIP;
                    default -> null;
                });
    }

    /** Returns the usual ending of a file's name, with its dot. */
    public String ending() {
        return ending;
    }

    /** Returns the name that {@code --compress} uses. */
    @Override
    public String toString() {
        return Spelling.lowerCase(name());
    }

    /** The name of the file inside an archive of this name; any other name as it is. */
    static String unpackedName(String name) {
        int dot = Math.max(0, name.lastIndexOf('.'));
        return switch (Spelling.lowerCase(name.substring(dot))) {
            case ".gz", ".zip" -> name.substring(0, dot);
            case ".stpz" -> name.substring(0, dot) + ".stp";
            case ".ifczip" -> name.substring(0, dot) + ".ifc";
            default -> name;
        };
    }

    /** Leaves the stream flushed and open. */
    void pack(String entry, WholeFile.Content content, OutputStream out) throws IOException {
        OutputStream unclosed = new BufferedOutputStream(out, BLOCK) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
        // Not closed after a fault: that would make a sound archive of half a document.
        DeflaterOutputStream packed =
                this == GZIP ? new GZIPOutputStream(unclosed, BLOCK) : new ZipOutputStream(unclosed);
        if (packed instanceof ZipOutputStream zip) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        content.writeTo(packed);
        packed.close();
    }
}
