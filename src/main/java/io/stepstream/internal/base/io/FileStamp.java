package io.stepstream.internal.base.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A snapshot of a file's metadata, which shows whether the file has changed without reading it.
 *
 * @param fileKey identifies the file on its disk: on Unix, by its device and inode
 * @param changeTime when the file was last written or moved (its ctime, or its creation time where there is none); unlike
 *     {@code modified}, a copy cannot preserve it
 */
public record FileStamp(String fileKey, long size, Instant modified, Instant changeTime) {
    /** Returns the file's stamp, or empty if the file does not exist or access to it is denied. */
    public static Optional<FileStamp> of(Path file) throws IOException {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            String changeAttribute = unix ? "ctime" : "creationTime";
            Map<String, Object> attributes = Files.readAttributes(
                    file, (unix ? "unix:" : "") + "fileKey,size,lastModifiedTime," + changeAttribute);
            return Optional.of(new FileStamp(
                    String.valueOf(attributes.get("fileKey")),
                    (Long) requireNonNull(attributes.get("size")),
                    ((FileTime) requireNonNull(attributes.get("lastModifiedTime"))).toInstant(),
                    ((FileTime) requireNonNull(attributes.get(changeAttribute))).toInstant()));
        } catch (NoSuchFileException | AccessDeniedException e) {
            return Optional.empty();
        }
    }

    /** Returns whether the size and the modification time are equal. Moving a file changes neither. */
    public boolean sameContentAs(FileStamp other) {
        return size == other.size && modified.equals(other.modified);
    }

    /**
     * Returns the text from which a delivery's id is derived. It leaves out {@link #fileKey}, because device numbers may
     * change at a reboot.
     */
    public String fingerprint() {
        return size + " " + modified + " " + changeTime;
    }
}
