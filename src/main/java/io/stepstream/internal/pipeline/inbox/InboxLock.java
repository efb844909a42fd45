package io.stepstream.internal.pipeline.inbox;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.stepstream.internal.base.io.FileStamp;
import io.stepstream.internal.base.io.WriteErrors;
import io.stepstream.internal.pipeline.worker.SetupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Restricts an inbox to one worker. Two would publish a file twice, and its revisions in any order. */
public final class InboxLock implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(InboxLock.class);

    /** Closing any channel to a file drops this process's lock on it, so a second one must never be opened. */
    private static final Set<Path> LOCKED_FILES = ConcurrentHashMap.newKeySet();

    private final Path inbox;
    private final Path file;
    private @Nullable FileChannel channel;
    private Optional<String> node = Optional.empty();

    public InboxLock(Path inbox) {
        this.inbox = inbox;
        file = inbox.resolve(".stepstream.lock");
    }

    /** Takes the lock unless it is held. It is taken again if the folder was replaced, as when a share is remounted. */
    public void ensureLocked() throws IOException {
        if (!Files.isDirectory(inbox)) {
            throw new IOException("the inbox " + inbox + " is gone");
        }
        if (channel != null && node.equals(currentNode())) {
            return;
        }
        close();
        if (!tryAcquire()) {
            String message = "another worker or route is using the inbox " + inbox;
            if (node.isPresent()) {
                throw new IOException(message);
            }
            throw new SetupException(message + "; give each its own, or share the work through step.in");
        }
        node = currentNode();
    }

    private Optional<String> currentNode() throws IOException {
        return FileStamp.of(file).map(FileStamp::fileKey);
    }

    private boolean tryAcquire() throws IOException {
        if (!LOCKED_FILES.add(file)) {
            return false;
        }
        FileChannel opened;
        try {
            opened = FileChannel.open(file, CREATE, WRITE);
        } catch (IOException e) {
            LOCKED_FILES.remove(file);
            throw WriteErrors.inFolder(inbox, e);
        }
        channel = opened;
        try {
            if (opened.tryLock() != null) {
                return true;
            }
        } catch (IOException e) {
            LOG.warn("{} cannot be locked, so a second worker on it would not be noticed", inbox, e);
            return true;
        }
        close();
        return false;
    }

    @Override
    public void close() throws IOException {
        FileChannel open = channel;
        channel = null;
        if (open != null) {
            try {
                open.close();
            } finally {
                LOCKED_FILES.remove(file);
            }
        }
    }
}
