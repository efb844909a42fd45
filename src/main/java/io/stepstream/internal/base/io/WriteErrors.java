package io.stepstream.internal.base.io;

import io.stepstream.internal.base.text.Messages;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Rewrites the error of a failed write so that it names a folder that the user can act on. Java reports no path for a
 * full disk. For a read-only disk it reports the file's path, which is often that of a temporary file.
 */
public final class WriteErrors {
    private static final String UNWRITABLE_FOLDER = "cannot write to this folder: ";

    private WriteErrors() {}

    /** Returns an error that names the folder. It is an AccessDeniedException if the cause is one. */
    public static IOException inFolder(Path folder, IOException cause) {
        return inFolder(folder, cause, "");
    }

    /** Like {@link #inFolder(Path, IOException)}, but appends advice to the message. */
    static IOException inFolder(Path folder, IOException cause, String advice) {
        return withPath(folder, UNWRITABLE_FOLDER + reasonOf(cause) + advice, cause);
    }

    /** Returns whether {@link #inFolder(Path, IOException)} made this error. */
    public static boolean isAboutAFolder(IOException error) {
        return error instanceof FileSystemException named
                && String.valueOf(named.getReason()).startsWith(UNWRITABLE_FOLDER);
    }

    /** Like {@link Files#createDirectories}, but an error names the existing folder in which nothing could be created. */
    public static Path createDirectories(Path folder) throws IOException {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            Path existing = folder.toAbsolutePath();
            while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = existing.getParent();
            }
            // If a file is in the way, the error already names it.
            throw existing != null && Files.isDirectory(existing) ? inFolder(existing, e) : e;
        }
    }

    /** If an error names a temporary folder, returns one that names the user's folder around it instead. */
    public static IOException replaceFolder(Path temporary, Path folder, IOException error) {
        return error instanceof FileSystemException named
                        && FileNames.displayName(temporary.toAbsolutePath()).equals(named.getFile())
                ? forFile(folder, error)
                : error;
    }

    /** Returns an error that names this file, and no other. */
    static IOException forFile(Path file, IOException cause) {
        return withPath(file, reasonOf(cause), cause);
    }

    /** Like {@link Files#newOutputStream}, but each error of the stream names the file's folder. */
    public static OutputStream newOutputStream(Path file, OpenOption... options) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try {
            return translateErrors(Files.newOutputStream(file, options), cause -> inFolder(folder, cause));
        } catch (IOException e) {
            throw inFolder(folder, e);
        }
    }

    /** Wraps a stream so that each of its errors goes through the translation before it is thrown. */
    public static OutputStream translateErrors(OutputStream out, UnaryOperator<IOException> translation) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) throws IOException {
                try {
                    out.write(bytes, start, length);
                } catch (IOException e) {
                    throw translation.apply(e);
                }
            }

            @Override
            public void flush() throws IOException {
                try {
                    out.flush();
                } catch (IOException e) {
                    throw translation.apply(e);
                }
            }

            @Override
            public void close() throws IOException {
                try {
                    out.close();
                } catch (IOException e) {
                    throw translation.apply(e);
                }
            }
        };
    }

    private static IOException withPath(Path path, String reason, IOException cause) {
        if (cause instanceof ClosedByInterruptException) {
            return cause;
        }
        String name = FileNames.displayName(path);
        IOException named = cause instanceof AccessDeniedException
                ? new AccessDeniedException(name, null, reason)
                : new FileSystemException(name, null, reason);
        named.initCause(cause);
        return named;
    }

    /** Returns the operating system's reason, without a path. */
    private static String reasonOf(IOException cause) {
        if (!(cause instanceof FileSystemException file)) {
            return String.valueOf(cause.getMessage());
        }
        return Messages.describeFailure(file)
                .substring(file.getFile() == null ? 0 : pathsOf(file).length() + ": ".length());
    }

    private static String pathsOf(FileSystemException error) {
        return error.getFile() + (error.getOtherFile() == null ? "" : " -> " + error.getOtherFile());
    }
}
