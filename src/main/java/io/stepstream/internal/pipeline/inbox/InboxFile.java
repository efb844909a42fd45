package io.stepstream.internal.pipeline.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import io.stepstream.internal.base.io.FileStamp;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/** One state of a file in an inbox, from when it is first seen until it changes or moves on. */
public final class InboxFile {
    private static final byte[] UNWRITTEN_SECTOR = new byte[512];

    /**
     * How long a file must stay unchanged.
     *
     * @param settle before it is read
     * @param stallTimeout before it is taken for all there is, if it looks like a copy that has stalled
     */
    public record Delays(Duration settle, Duration stallTimeout) {}

    private final Inbox inbox;
    private final Path path;
    private final FileStamp stamp;
    private final Instant settlesAt;
    private final Instant overdueAt;
    private boolean postponed;

    /** @param since when it came into this state */
    InboxFile(Inbox inbox, Path path, FileStamp stamp, Instant since, Delays delays) {
        this.inbox = inbox;
        this.path = path;
        this.stamp = stamp;
        settlesAt = since.plus(delays.settle());
        overdueAt = since.plus(delays.stallTimeout());
    }

    Path path() {
        return path;
    }

    FileStamp stamp() {
        return stamp;
    }

    /** The same after a crash, since the file is as it was; new for each drop, since that touches it. */
    String id() {
        return UUID.nameUUIDFromBytes((path.toUri() + " " + stamp.fingerprint()).getBytes(UTF_8))
                .toString();
    }

    boolean isDue(boolean renamed) {
        return postponed ? isOverdue() : renamed || !Instant.now().isBefore(settlesAt);
    }

    boolean isOverdue() {
        return !Instant.now().isBefore(overdueAt);
    }

    /** It is not read again until it is overdue. */
    void postpone() {
        postponed = true;
    }

    boolean isUnchanged() throws IOException {
        return FileStamp.of(path).equals(Optional.of(stamp));
    }

    /** Whether it has a sector of zeros, as a copy leaves that sets the size first and fills it in any order. */
    boolean hasGap() throws IOException {
        int sector = UNWRITTEN_SECTOR.length;
        byte[] block = new byte[128 * sector];
        try (InputStream in = Files.newInputStream(path)) {
            int length;
            while ((length = in.readNBytes(block, 0, block.length)) > 0) {
                for (int at = 0; at + sector <= length; at += sector) {
                    if (Arrays.equals(block, at, at + sector, UNWRITTEN_SECTOR, 0, sector)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    Path destination(boolean rejected) {
        return inbox.destination(path, id(), rejected);
    }

    /** Moves the file out of the inbox and says where to. A newer one that has taken its place stays. */
    Optional<Path> moveOut(boolean rejected) throws IOException {
        if (!isUnchanged()) {
            return Optional.empty();
        }
        Path destination = destination(rejected);
        Files.createDirectories(destination.getParent());
        try {
            Files.move(path, destination, ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            return moveToOtherDisk(destination);
        }
        if (FileStamp.of(destination).map(stamp::sameContentAs).orElse(true)) {
            return Optional.of(destination);
        }
        try {
            // It was replaced in the moment between the look and the move.
            Files.move(destination, path);
        } catch (FileAlreadyExistsException replacedAgain) {
            return Optional.of(destination);
        }
        return Optional.empty();
    }

    private Optional<Path> moveToOtherDisk(Path destination) throws IOException {
        Files.copy(path, destination, COPY_ATTRIBUTES);
        boolean moved = false;
        try {
            moved = isUnchanged() && Files.deleteIfExists(path);
        } finally {
            if (!moved) {
                Files.delete(destination);
            }
        }
        return moved ? Optional.of(destination) : Optional.empty();
    }
}
