package io.stepstream.internal.view.spi;

import io.stepstream.Compression;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.format.container.CompressedOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One way to write what a view has extracted. To add one, extend this class and list it in the view's {@link
 * View#formats}.
 *
 * <p>Every command creates all formats as it starts. Keep what is slow to set up, such as a JAXB context, in a nested
 * class that only {@link #write} uses.
 */
public abstract class OutputFormat<T> {
    private final String name;
    private final String mediaType;
    private final List<String> endings;

    /**
     * Declares a format.
     *
     * @param name the value of {@code --to}, in lower case
     * @param mediaType the {@code Content-Type} of an HTTP response
     * @param endings the endings of file names that select it, each with its dot; the first is given to new files
     */
    protected OutputFormat(String name, String mediaType, String... endings) {
        this.name = name;
        this.mediaType = mediaType;
        this.endings = List.of(endings);
    }

    /**
     * Writes to a stream, which is flushed and left open.
     *
     * @return a warning for each thing that this format cannot hold
     */
    public abstract List<String> write(T value, OutputStream out) throws IOException;

    /** Returns whether the outputs of several documents can follow each other in one stream. */
    public boolean isConcatenable() {
        return false;
    }

    /** Returns a JSON Schema of the output, as JSON text, for the OpenAPI document. */
    public Optional<String> responseSchema() {
        return Optional.empty();
    }

    /** Writes to a file, which appears only when it is complete, and is compressed if its name asks for that. */
    public final List<String> writeFile(T value, Path file) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        List<String> warnings = new ArrayList<>();
        AtomicFile.Content plain = out -> warnings.addAll(write(value, out));
        Compression compression = Compression.ofFileName(fileName).orElse(null);
        String entry = CompressedOutput.entryName(fileName);
        AtomicFile.write(
                file, compression == null ? plain : out -> CompressedOutput.write(compression, entry, plain, out));
        return List.copyOf(warnings);
    }

    public final String name() {
        return name;
    }

    public final String mediaType() {
        return mediaType;
    }

    /** Returns the ending that new files get, with its dot. */
    public final String ending() {
        return endings.get(0);
    }

    /** Returns whether a name such as {@code plan.csv} or {@code plan.CSV.gz} has one of this format's endings. */
    public final boolean matchesFileName(String fileName) {
        String uncompressed = CompressedOutput.uncompressedName(fileName).toLowerCase(Locale.ROOT);
        return endings.stream().anyMatch(uncompressed::endsWith);
    }
}
