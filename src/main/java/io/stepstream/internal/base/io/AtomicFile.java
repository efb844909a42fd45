package io.stepstream.internal.base.io;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes a file under a temporary name and renames it when it is complete, so that nobody sees half of it. */
public final class AtomicFile {
    /** Writes the content of the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes a file, and creates any missing parent folders. An existing file is replaced, and keeps its permissions. */
    public static void write(Path target, Content content) throws IOException {
        write(target, content, /* synced= */ false);
    }

    /** As {@link #write(Path, Content)}, but the content is on the disk before the file gets its name. */
    public static void writeSynced(Path target, Content content) throws IOException {
        write(target, content, /* synced= */ true);
    }

    private static void write(Path target, Content content, boolean synced) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            // A pipe or a device, such as /dev/null, is written directly: a rename would replace it.
            try (OutputStream out = WriteErrors.translateErrors(
                    Files.newOutputStream(target), cause -> WriteErrors.forFile(target, cause))) {
                content.writeTo(out);
            }
            return;
        }
        Path real = exists ? target.toRealPath() : target.toAbsolutePath();
        Path folder = Objects.requireNonNull(real.getParent());
        if (!Files.isDirectory(folder)) {
            WriteErrors.createDirectories(folder);
        }
        Path partial = PartialFiles.begin(folder);
        try {
            try (FileChannel lock = createLocked(partial, exists);
                    OutputStream out = open(partial, lock)) {
                if (exists) {
                    copyPermissions(real, partial);
                }
                content.writeTo(out);
                if (synced) {
                    sync(lock, folder);
                }
            }
            rename(partial, real);
        } finally {
            PartialFiles.finish(partial);
        }
    }

    /**
     * Creates and locks the partial file. If it will replace a file, only its owner can open it until that file's
     * permissions have been copied.
     */
    private static FileChannel createLocked(Path partial, boolean replacesAFile) throws IOException {
        try {
            if (replacesAFile
                    && partial.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return PartialFiles.createLocked(
                        partial, PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)));
            }
            return PartialFiles.createLocked(partial);
        } catch (IOException e) {
            throw WriteErrors.inFolder(Objects.requireNonNull(partial.getParent()), e);
        }
    }

    /**
     * Opens the partial file a second time, because an interrupt would close the channel that holds the lock. That
     * channel serves only if the umask has made the file read-only.
     */
    private static OutputStream open(Path partial, FileChannel lock) throws IOException {
        if (Files.isWritable(partial)) {
            return WriteErrors.newOutputStream(partial, StandardOpenOption.WRITE);
        }
        Path folder = Objects.requireNonNull(partial.getParent());
        return WriteErrors.translateErrors(
                Channels.newOutputStream(lock), cause -> WriteErrors.inFolder(folder, cause));
    }

    /** Copies the mode, the group and the owner, as far as the file system and this user's rights allow. */
    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        try {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
            try {
                view.setGroup(old.group());
            } catch (IOException notAMember) {
                // The file gets another group, whose members had only the rights of everyone else.
                Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE)
                        .forEach((group, others) -> {
                            if (!mode.contains(others)) {
                                mode.remove(group);
                            }
                        });
            }
            view.setPermissions(mode);
            view.setOwner(old.owner());
        } catch (IOException e) {
            // Only root can change a file's owner, and some file systems, such as FAT, have no modes.
        }
    }

    private static void sync(FileChannel partial, Path folder) throws IOException {
        try {
            partial.force(/* metaData= */ false);
        } catch (IOException e) {
            throw WriteErrors.inFolder(folder, e);
        }
    }

    private static void rename(Path partial, Path target) throws IOException {
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw WriteErrors.forFile(target, e);
        }
    }
}
