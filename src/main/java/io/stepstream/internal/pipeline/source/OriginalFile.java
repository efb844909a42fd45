package io.stepstream.internal.pipeline.source;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A {@link File}, as Camel's other components expect, that keeps its exact {@link Path}. A plain one stores a string,
 * and so corrupts a name that the locale cannot encode.
 */
public final class OriginalFile extends File {
    private static final long serialVersionUID = 1;

    private final transient Path exact;

    public OriginalFile(Path exact) {
        super(exact.toString());
        this.exact = exact;
    }

    public static boolean roundTripsAsString(Path path) {
        try {
            return Path.of(path.toString()).equals(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    @Override
    public Path toPath() {
        return exact;
    }
}
