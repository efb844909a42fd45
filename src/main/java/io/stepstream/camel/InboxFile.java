package io.stepstream.camel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** One state of a file in an inbox, from when it is first seen until it changes or moves on. */
final class InboxFile implements Origin {
    /**
     * How long a file must stay unchanged.
     *
     * @param settle before it is read
     * @param patience before it is rejected, as it may be a copy that has stalled
     */
    record Waits(Duration settle, Duration patience) {}

    private final Inbox inbox;
    private final Path path;
    private final FileStamp stamp;
    private final Instant rejectable;
    private Instant due;

    InboxFile(Inbox inbox, Path path, FileStamp stamp, Waits waits) {
        this.inbox = inbox;
        this.path = path;
        this.stamp = stamp;
        Instant seen = Instant.now();
        due = seen.plus(waits.settle());
        rejectable = (stamp.touched().isBefore(seen) ? stamp.touched() : seen).plus(waits.patience());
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

    boolean isDue() {
        return !Instant.now().isBefore(due);
    }

    boolean isUnchanged() throws IOException {
        return FileStamp.of(path).equals(Optional.of(stamp));
    }

    @Override
    public boolean isFinal(boolean rejected) throws IOException {
        if (rejected && Instant.now().isBefore(rejectable)) {
            due = rejectable;
            return false;
        }
        return isUnchanged();
    }

    @Override
    public Map<String, Object> location(boolean rejected) {
        return Map.of("path", inbox.destination(path, id(), rejected).toUri().getPath());
    }

    /** Moves the file out of the inbox and says where to. A newer one that has taken its place stays. */
    Optional<Path> moveOn(boolean rejected) throws IOException {
        Path destination = inbox.destination(path, id(), rejected);
        Files.createDirectories(destination.getParent());
        if (!isUnchanged()) {
            return Optional.empty();
        }
        Files.move(path, destination);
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
}
