package io.stepstream.internal.batch;

import io.stepstream.Document;
import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.FileNames;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param relative its path within the folder that the user named, or else just its file name
 * @param foundInFolder whether it was found by searching a folder, instead of being named by the user
 */
public record InputFile(Path path, Path relative, boolean foundInFolder) {
    /** Standard input. */
    public static final InputFile STANDARD_INPUT = new InputFile(Path.of("-"), Path.of("stdin"), false);

    /** Returns the relative path as text, with '/' as the separator on every system. */
    public String name() {
        return FileNames.displayName(relative).replace(File.separatorChar, '/');
    }

    /** Returns the name that findings and reports use for this input. */
    public String label() {
        return isStandardInput() ? name() : FileNames.displayName(path);
    }

    public Document open(Stepstream stepstream, InputStream standardInput) throws IOException {
        return isStandardInput() ? stepstream.open(standardInput, label()) : stepstream.open(path, label());
    }

    boolean isStandardInput() {
        return relative.equals(STANDARD_INPUT.relative) && path.equals(STANDARD_INPUT.path);
    }

    /** Returns whether writing to this file would overwrite the input. */
    public boolean isSameFile(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.exists(path) && Files.isSameFile(path, file);
    }
}
