package io.stepstream.internal.base.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * The hidden files, {@code .stepstream-*.part}, that {@link AtomicFile} writes before it renames them. A writer holds a
 * lock on its file, and the operating system releases that if the process is killed. So a partial file without a lock
 * is abandoned, and can be deleted without harm to another process that writes to the same folder.
 */
public final class PartialFiles {
    private static final Pattern NAME = Pattern.compile("\\.stepstream-[0-9a-f]+\\.part");

    /** The lock is on a byte beyond any content, because on Windows a lock on the content would block the writer. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /**
     * How long to wait before testing an unlocked file again. A file in use is briefly unlocked just after it is
     * created and just before it is renamed, and this delay is far longer than either gap.
     */
    private static final long RECHECK_DELAY_MILLIS = 250;

    /**
     * A smaller folder is searched before every write. One with N entries, at least this many, is searched only once in
     * N writes, so that the total cost stays linear.
     */
    private static final int LARGE_FOLDER_ENTRIES = 16;

    private static final int MAX_REMEMBERED_FOLDERS = 10_000;

    /** This process's own files, by name. Opening and closing one of them a second time would release its lock. */
    private static final Map<String, Path> IN_PROGRESS = new ConcurrentHashMap<>();

    /** For each large folder, the number of writes before it is searched again. */
    private static final Map<Path, Integer> WRITES_UNTIL_SEARCH = new ConcurrentHashMap<>();

    private PartialFiles() {}

    /** Deletes the abandoned partial files in a folder, as far as it can. */
    public static void deleteAbandoned(Path folder) {
        List<Path> unlocked = new ArrayList<>();
        int entries = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                entries++;
                String name = file.getFileName().toString();
                if (NAME.matcher(name).matches() && !IN_PROGRESS.containsKey(name) && isUnlocked(file)) {
                    unlocked.add(file);
                }
            }
            if (!unlocked.isEmpty()) {
                Thread.sleep(RECHECK_DELAY_MILLIS);
                unlocked.stream().filter(PartialFiles::isUnlocked).forEach(PartialFiles::delete);
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that cannot be listed may still be writable, and tidying it is not what the user asked for.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (WRITES_UNTIL_SEARCH.size() >= MAX_REMEMBERED_FOLDERS) {
            WRITES_UNTIL_SEARCH.clear();
        }
        if (entries >= LARGE_FOLDER_ENTRIES) {
            WRITES_UNTIL_SEARCH.put(folder, entries);
        }
    }

    /** Deletes the partial files that this process is writing. It is called when the process shuts down. */
    public static void deleteInProgress() {
        IN_PROGRESS.values().forEach(PartialFiles::delete);
    }

    /**
     * Deletes abandoned files if a search is due, and returns the path for a new partial file. The caller must call
     * {@link #finish} afterwards.
     */
    static Path begin(Path folder) {
        if (WRITES_UNTIL_SEARCH.computeIfPresent(folder, (same, writes) -> writes > 1 ? writes - 1 : null) == null) {
            deleteAbandoned(folder);
        }
        String name =
                ".stepstream-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
        Path partial = folder.resolve(name);
        IN_PROGRESS.put(name, partial);
        return partial;
    }

    /** Creates a partial file, and keeps it locked until the result is closed. */
    static FileChannel createLocked(Path partial, FileAttribute<?>... attributes) throws IOException {
        FileChannel channel =
                FileChannel.open(partial, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
        try {
            // tryLock fails only while another process is testing the lock, which is brief.
            for (int tries = 0; tries < 100 && channel.tryLock(LOCKED_BYTE, 1, false) == null; tries++) {
                LockSupport.parkNanos(1_000_000);
            }
        } catch (IOException noLocks) {
            // On a file system without locks no other process can test one either, so none deletes the file.
        }
        return channel;
    }

    /** Deletes the partial file, unless it has been renamed. */
    static void finish(Path partial) {
        delete(partial);
        IN_PROGRESS.remove(partial.getFileName().toString());
    }

    private static boolean isUnlocked(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            return channel.tryLock(LOCKED_BYTE, 1, true) != null;
        } catch (IOException | OverlappingFileLockException unknown) {
            return false;
        }
    }

    private static void delete(Path partial) {
        try {
            Files.deleteIfExists(partial);
        } catch (IOException e) {
            // It stays for a later run. An error here must not hide the one that left the file behind.
        }
    }
}
