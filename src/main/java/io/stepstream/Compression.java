package io.stepstream;

import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Optional;

/** The containers that output can be packed in. Input is unpacked without being asked. */
public enum Compression {
    /** RFC 1952. */
    GZIP(".gz"),
    /** An archive of one file, as {@code .stpZ} and {@code .ifczip} are. */
    ZIP(".zip");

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
                switch (ValueSyntax.lowerCase(name.substring(Math.max(0, name.lastIndexOf('.'))))) {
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
        return ValueSyntax.lowerCase(name());
    }
}
