package io.stepstream;

import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Optional;

/** The ways to compress output. Compressed input is detected and decompressed automatically. */
public enum Compression {
    /** The gzip format of RFC 1952. */
    GZIP(".gz"),
    /** A zip archive that holds one file, as {@code .stpZ} and {@code .ifczip} files do. */
    ZIP(".zip");

    private final String ending;

    Compression(String ending) {
        this.ending = ending;
    }

    /**
     * Returns the compression with this name, ignoring case.
     *
     * @throws IllegalArgumentException if no compression has this name
     */
    public static Compression parse(String name) {
        for (Compression compression : values()) {
            if (compression.toString().equalsIgnoreCase(name)) {
                return compression;
            }
        }
        throw new IllegalArgumentException("'" + name + "' is no compression; expected gzip or zip");
    }

    /** Returns the compression that a file name's ending stands for, or empty if it stands for none. */
    public static Optional<Compression> ofFileName(String name) {
        return Optional.ofNullable(
                switch (ValueSyntax.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
                    case ".gz" -> GZIP;
                    case ".zip", ".stpz", ".ifczip" -> ZIP;
                    default -> null;
                });
    }

    /** Returns the default file name ending, including the dot. */
    public String ending() {
        return ending;
    }

    /** Returns the lower-case name, as the option {@code --compress} takes it. */
    @Override
    public String toString() {
        return ValueSyntax.lowerCase(name());
    }
}
