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
 * Tells one state of a file from any other, without reading it.
 *
 * @param node the file's identity on its disk
 * @param touched when it was last written or moved; unlike {@code modified}, no copy can keep that
 */
public record FileStamp(String node, long size, Instant modified, Instant touched) {
    /** Empty for a file that is gone or out of reach. */
    public static Optional<FileStamp> of(Path file) throws IOException {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            String touched = unix ? "ctime" : "creationTime";
            Map<String, Object> attributes =
                    Files.readAttributes(file, (unix ? "unix:" : "") + "fileKey,size,lastModifiedTime," + touched);
            return Optional.of(new FileStamp(
                    String.valueOf(attributes.get("fileKey")),
                    (Long) requireNonNull(attributes.get("size")),
                    ((FileTime) requireNonNull(attributes.get("lastModifiedTime"))).toInstant(),
                    ((FileTime) requireNonNull(attributes.get(touched))).toInstant()));
        } catch (NoSuchFileException | AccessDeniedException e) {
            return Optional.empty();
        }
    }

    /** Whether the two have the same bytes, though one was taken before a move and one after it. */
    public boolean sameContentAs(FileStamp other) {
        return size == other.size && modified.equals(other.modified);
    }

    /** What a delivery's id is made from. It leaves out the node, as device numbers may change at a reboot. */
    public String fingerprint() {
        return size + " " + modified + " " + touched;
    }
}
