package io.stepstream.camel;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder into which people drop files, and the two to which those move afterwards. */
final class Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final List<String> TEMPORARY_STARTS = List.of(".", "~");
    private static final List<String> TEMPORARY_ENDS =
            List.of("~", ".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", ".download", ".swp");

    private final Path root;
    private final Path done;
    private final Path failed;
    private final Set<Path> passedOver = new HashSet<>();
    private final Set<Path> unreadable = new HashSet<>();

    /** @param others folders of the worker that hold no input, should they lie within the inbox */
    Inbox(Path folder, String done, String failed, List<Path> others) throws IOException {
        root = Files.createDirectories(folder).toRealPath();
        this.done = root.resolve(done).normalize();
        this.failed = root.resolve(failed).normalize();
        passedOver.addAll(List.of(this.done, this.failed));
        for (Path other : others) {
            passedOver.add(Files.createDirectories(other).toRealPath());
        }
        if (passedOver.contains(root)) {
            throw new SetupException(
                    "the inbox " + root + " cannot also be the folder for results, data or done files");
        }
    }

    Path root() {
        return root;
    }

    /** The files at any depth, without links and without what is hidden or temporary. */
    List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(Files.createDirectories(root), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean skip = !folder.equals(root) && (isTemporary(folder) || passedOver.contains(folder));
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isTemporary(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException e) throws IOException {
                if (path.equals(root)) {
                    throw e;
                }
                if (!(e instanceof NoSuchFileException) && unreadable.add(path)) {
                    LOG.warn("Cannot look into {}", path, e);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private static boolean isTemporary(Path path) {
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        return TEMPORARY_STARTS.stream().anyMatch(name::startsWith)
                || TEMPORARY_ENDS.stream().anyMatch(name::endsWith);
    }

    /** The path below the inbox. A URI keeps its bytes and reads them as UTF-8, whatever the locale is. */
    String nameOf(Path file) {
        return root.toUri().relativize(file.toUri()).getPath();
    }

    /** Where a file is to move. An earlier one of its name stays, and this one goes below a folder named by its id. */
    Path destination(Path file, String id, boolean rejected) {
        Path folder = rejected ? failed : done;
        Path relative = root.relativize(file);
        Path plain = folder.resolve(relative);
        boolean taken = Files.exists(plain, NOFOLLOW_LINKS);
        for (Path above = relative.getParent(); above != null; above = above.getParent()) {
            taken |= Files.isRegularFile(folder.resolve(above));
        }
        return taken ? folder.resolve(id).resolve(relative) : plain;
    }
}
