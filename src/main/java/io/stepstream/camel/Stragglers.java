package io.stepstream.camel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.model.WholeFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that left an inbox though they may not have been whole. A copy that wakes up writes on into the moved file,
 * which then goes back. Each has a note on disk, so that this also holds across a restart.
 */
final class Stragglers {
    private static final Logger LOG = LoggerFactory.getLogger(Stragglers.class);
    private static final Duration WATCHED_FOR = Duration.ofDays(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);
    private static final int MOST = 1_000;

    private record Moved(Path from, Path to, String fingerprint, Instant at) {}

    private final Path notes;
    private final Map<Path, Moved> oldestFirst = new LinkedHashMap<>();
    private Instant nextLook = Instant.MIN;

    Stragglers(Path data, Path inbox) throws IOException {
        notes = data.resolve("watched").resolve(idOf(inbox));
        List<Moved> noted = new ArrayList<>();
        if (Files.isDirectory(notes)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(notes)) {
                for (Path note : files) {
                    read(note).ifPresent(noted::add);
                }
            }
        }
        noted.sort(Comparator.comparing(Moved::at));
        noted.forEach(moved -> oldestFirst.put(moved.from(), moved));
    }

    private static Optional<Moved> read(Path note) throws IOException {
        List<String> lines = Files.readAllLines(note);
        if (lines.size() != 3) {
            Files.delete(note);
            return Optional.empty();
        }
        return Optional.of(new Moved(
                Path.of(URI.create(lines.get(0))),
                Path.of(URI.create(lines.get(1))),
                lines.get(2),
                Files.getLastModifiedTime(note).toInstant()));
    }

    void watch(Path from, Path to) {
        try {
            String fingerprint = FileStamp.of(to).map(FileStamp::fingerprint).orElse("gone");
            oldestFirst.put(from, new Moved(from, to, fingerprint, Instant.now()));
            if (oldestFirst.size() > MOST) {
                forget(oldestFirst.keySet().iterator().next());
            }
            byte[] note = (from.toUri() + "\n" + to.toUri() + "\n" + fingerprint + "\n").getBytes(UTF_8);
            WholeFile.write(notes.resolve(idOf(from)), out -> out.write(note));
        } catch (IOException e) {
            LOG.warn("Cannot note that {} is to be watched", to, e);
        }
    }

    /** For when a later revision has come, after which the earlier one must not come again. */
    void forget(Path from) throws IOException {
        if (oldestFirst.containsKey(from)) {
            Files.deleteIfExists(notes.resolve(idOf(from)));
            oldestFirst.remove(from);
        }
    }

    /** Moves those that have changed back into the inbox. */
    void recall() throws IOException {
        Instant now = Instant.now();
        if (now.isBefore(nextLook)) {
            return;
        }
        nextLook = now.plus(BETWEEN_LOOKS);
        for (Moved moved : List.copyOf(oldestFirst.values())) {
            if (recall(moved) || moved.at().plus(WATCHED_FOR).isBefore(now)) {
                forget(moved.from());
            }
        }
    }

    private static boolean recall(Moved moved) {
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
