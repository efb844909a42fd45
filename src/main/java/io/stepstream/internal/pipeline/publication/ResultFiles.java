package io.stepstream.internal.pipeline.publication;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.io.WriteErrors;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The files that the publications have written into the spool folder for one document. Closing deletes them. */
public final class ResultFiles implements Closeable {
    private final Path spoolFolder;
    private final List<Path> files = new ArrayList<>();
    private final Map<Format, Path> converted = new EnumMap<>(Format.class);

    public ResultFiles(Path spoolFolder) {
        this.spoolFolder = spoolFolder;
    }

    /** Writes a new file. */
    public Path write(AtomicFile.Content content) throws IOException {
        Path file = spoolFolder.resolve(UUID.randomUUID().toString());
        files.add(file);
        try (OutputStream out = WriteErrors.newOutputStream(file)) {
            content.writeTo(out);
        }
        return file;
    }

    /** Returns the file of the document in a format. Each format is written once, however many publications use it. */
    public Path convert(Document document, Format format) throws IOException {
        Path file = converted.get(format);
        if (file == null) {
            file = write(out -> document.write(format, out));
            converted.put(format, file);
        }
        return file;
    }

    /** Returns the file of each of these formats that has been written, in their order. */
    public Map<Format, Path> converted(List<Format> formats) {
        Map<Format, Path> found = new LinkedHashMap<>();
        formats.stream().filter(converted::containsKey).forEach(format -> found.put(format, converted.get(format)));
        return found;
    }

    /** Returns the size of all files together. */
    public long bytes() throws IOException {
        long bytes = 0;
        for (Path file : files) {
            bytes += Files.size(file);
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
