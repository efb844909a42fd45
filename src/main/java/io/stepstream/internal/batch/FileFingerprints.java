package io.stepstream.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.base.io.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/** Texts that change when a file does, got without reading it. */
final class FileFingerprints {
    private FileFingerprints() {}

    /** Survives a move or a copy that keeps the time. */
    static String of(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.size() + " " + attributes.lastModifiedTime();
    }

    /** Also tells another file of the same size and time, or an edit after which the time was set back. */
    static String strict(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        return FileNames.realPath(file).toUri() + " " + of(file)
                + (unix ? " " + Files.getAttribute(file, "unix:ctime") : "");
    }

    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
