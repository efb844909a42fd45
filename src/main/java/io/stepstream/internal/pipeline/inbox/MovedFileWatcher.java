package io.stepstream.internal.pipeline.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.io.FileStamp;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that left an inbox though they may not have been whole. A copy that wakes up writes on into the moved file,
 * which then goes back. The list is a folder of notes, so that it holds across a restart and takes no heap.
 */
final class MovedFileWatcher {
    private static final Logger LOG = LoggerFactory.getLogger(MovedFileWatcher.class);
    private static final Duration WATCHED_FOR = Duration.ofDays(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    private static final int MOST = 1_000;

    private record MovedFile(Path from, Path to, String fingerprint, Instant at) {}

    private final Path notes;

    /** Those whose note could not be written, as on a full disk. */
    private final Map<Path, MovedFile> unnoted = new HashMap<>();

    private int added;
    private Instant nextLook = Instant.MIN;

    MovedFileWatcher(Path data, Path inbox) {
        notes = data.resolve("watched").resolve(idOf(inbox));
    }

    void watch(Path from, Path to) {
        try {
            String fingerprint = FileStamp.of(to).map(FileStamp::fingerprint).orElse("gone");
            unnoted.put(from, new MovedFile(from, to, fingerprint, Instant.now()));
            byte[] note = (from.toUri() + "\n" + to.toUri() + "\n" + fingerprint + "\n").getBytes(UTF_8);
            AtomicFile.write(notes.resolve(idOf(from)), out -> out.write(note));
            unnoted.remove(from);
            // A large batch of files comes with no look in between.
            if (++added >= MOST) {
                keepLatest();
            }
        } catch (IOException e) {
            LOG.warn("Cannot note that {} is to be watched", to, e);
        }
    }

    /** For when a later revision has come, after which the earlier one must not come again. */
    void forget(Path from) throws IOException {
        Path note = notes.resolve(idOf(from));
        if (Files.exists(note)) {
            Files.delete(note);
        }
        unnoted.remove(from);
    }

    /** Moves those that have changed back into the inbox. */
    void recall() throws IOException {
        Instant now = Instant.now();
        if (now.isBefore(nextLook)) {
            return;
        }
        nextLook = now.plus(BETWEEN_LOOKS);
        for (MovedFile moved : keepLatest()) {
            if (recall(moved) || moved.at().plus(WATCHED_FOR).isBefore(now)) {
                forget(moved.from());
            }
        }
    }

    /** Forgets all but the latest, and gives those. */
    private List<MovedFile> keepLatest() throws IOException {
        added = 0;
        List<MovedFile> all = new ArrayList<>(unnoted.values());
        if (Files.isDirectory(notes)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(notes)) {
                for (Path note : files) {
                    read(note).ifPresent(all::add);
                }
            }
        }
        all.sort(Comparator.comparing(MovedFile::at).reversed());
        while (all.size() > MOST) {
            forget(all.remove(all.size() - 1).from());
        }
        return all;
    }

    /** Deletes what a crash has left of a note. */
    private static Optional<MovedFile> read(Path note) throws IOException {
        List<String> lines = new String(Files.readAllBytes(note), UTF_8).lines().toList();
        if (lines.size() != 3 || note.toString().endsWith(".part")) {
            Files.delete(note);
            return Optional.empty();
        }
        return Optional.of(new MovedFile(
                Path.of(URI.create(lines.get(0))),
                Path.of(URI.create(lines.get(1))),
                lines.get(2),
                Files.getLastModifiedTime(note).toInstant()));
    }

    private static boolean recall(MovedFile moved) {
        try {
            Optional<String> fingerprint = FileStamp.of(moved.to()).map(FileStamp::fingerprint);
            if (fingerprint.isEmpty() || fingerprint.get().equals(moved.fingerprint())) {
                return false;
            }
            Files.createDirectories(moved.from().getParent());
            Files.move(moved.to(), moved.from());
            LOG.info("{} has changed since it was taken, so it is back in the inbox", moved.to());
            return true;
        } catch (IOException e) {
            LOG.debug("{} cannot go back now", moved.to(), e);
            return false;
        }
    }

    private static String idOf(Path path) {
        return UUID.nameUUIDFromBytes(Inbox.spell(path).getBytes(UTF_8)).toString();
    }
}
