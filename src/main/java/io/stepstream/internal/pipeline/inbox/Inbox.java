package io.stepstream.internal.pipeline.inbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.stepstream.internal.base.io.WriteErrors;
import io.stepstream.internal.pipeline.worker.SetupException;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder into which people drop files, and the two folders to which done and failed files are moved. */
public final class Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final List<String> TEMPORARY_PREFIXES = List.of(".", "~");
    private static final List<String> TEMPORARY_SUFFIXES =
            List.of("~", ".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", ".download", ".swp");
    private static final Set<String> SYSTEM_NAMES =
            Set.of("thumbs.db", "desktop.ini", "$recycle.bin", "system volume information", "lost+found", "@eadir");

    private final Path root;
    private final Path done;
    private final Path failed;
    private final Set<Path> excludedFolders = new HashSet<>();
    private Set<Path> unreadable = Set.of();

    /** @param others the worker's other folders, which are skipped if they lie within the inbox */
    public Inbox(Path folder, String done, String failed, List<Path> others) throws IOException {
        root = WriteErrors.createDirectories(folder).toRealPath();
        this.done = root.resolve(done).normalize();
        this.failed = root.resolve(failed).normalize();
        excludedFolders.addAll(List.of(this.done, this.failed));
        for (Path other : others) {
            excludedFolders.add(WriteErrors.createDirectories(other).toRealPath());
        }
        if (excludedFolders.contains(root)) {
            throw new SetupException(
                    "the inbox " + root + " cannot also be the folder for results, data or done files");
        }
    }

    Path root() {
        return root;
    }

    /**
     * Lists the files at any depth, without links and without hidden or temporary files.
     *
     * @param folders is called with each folder before that is listed
     */
    List<Path> listFiles(Consumer<Path> folders) throws IOException {
        List<Path> files = new ArrayList<>();
        Set<Path> alreadyLogged = unreadable;
        unreadable = new HashSet<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                if (isIgnored(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                folders.accept(folder);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isIgnored(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException e) throws IOException {
                if (path.equals(root)) {
                    throw e;
                }
                if (!(e instanceof NoSuchFileException)
                        && !isIgnored(path)
                        && unreadable.add(path)
                        && !alreadyLogged.contains(path)) {
                    LOG.warn("Cannot look into {}", path, e);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private boolean isIgnored(Path path) {
        if (path.equals(root)) {
            return false;
        }
        String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
        return excludedFolders.contains(path)
                || SYSTEM_NAMES.contains(name)
                || TEMPORARY_PREFIXES.stream().anyMatch(name::startsWith)
                || TEMPORARY_SUFFIXES.stream().anyMatch(name::endsWith);
    }

    /** Returns a file's path relative to the inbox, which is its document's name. */
    String nameOf(Path file) {
        return decodePath(file).substring(decodePath(root).length() + 1);
    }

    /**
     * Decodes a path's bytes as UTF-8, whatever the locale is. An invalid byte becomes {@code %XX}, so that two names
     * in an old code page stay different. Java exposes the bytes only through the path's URI.
     */
    static String decodePath(Path path) {
        String escaped = URI.create(path.toUri().toASCIIString()).getRawPath().replaceFirst("/$", "");
        ByteBuffer bytes = ByteBuffer.wrap(
                URLDecoder.decode(escaped.replace("+", "%2B"), ISO_8859_1).getBytes(ISO_8859_1));
        CharBuffer text = CharBuffer.allocate(escaped.length());
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(bytes, text, true).isError()) {
            text.put("%" + HexFormat.of().withUpperCase().toHexDigits(bytes.get()));
        }
        return text.flip().toString();
    }

    /** Returns where to move a file. If that name is taken, the file goes into a subfolder that is named by its id. */
    Path destination(Path file, String id, boolean rejected) {
        Path folder = rejected ? failed : done;
        Path relative = root.relativize(file);
        Path below = folder;
        for (int tries = 1; isTaken(below, relative); tries++) {
            below = folder.resolve(tries == 1 ? id : id + "-" + tries);
        }
        return below.resolve(relative);
    }

    private static boolean isTaken(Path folder, Path relative) {
        boolean taken = Files.exists(folder.resolve(relative), NOFOLLOW_LINKS);
        for (Path above = relative.getParent(); above != null; above = above.getParent()) {
            taken |= Files.isRegularFile(folder.resolve(above));
        }
        return taken;
    }
}
