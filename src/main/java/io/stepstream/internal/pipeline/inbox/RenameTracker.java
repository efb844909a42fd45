package io.stepstream.internal.pipeline.inbox;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tracks which files were renamed into place: they appeared, and nothing has written to them since. A file's times
 * cannot show that, because a copy may set them. In doubt, as when another machine writes to a share, a file counts as
 * not renamed.
 */
final class RenameTracker implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(RenameTracker.class);

    /** On other systems the JDK's watch service may poll, and then misses writes. */
    private static final boolean RELIABLE = "Linux".equals(System.getProperty("os.name"));

    /** The system's supply of watches is shared with other programs. */
    private static final int MAX_FOLDERS = 1_000;

    /** The current path of each key. The key itself still names the old path after its folder is renamed. */
    private final Map<WatchKey, Path> folders = new HashMap<>();

    private final Set<Path> unwritten = new HashSet<>();
    private Set<WatchKey> renewed = new HashSet<>();
    private @Nullable WatchService service;

    void watch(Path folder) {
        if (!RELIABLE || renewed.size() == MAX_FOLDERS) {
            return;
        }
        try {
            if (service == null) {
                service = folder.getFileSystem().newWatchService();
            }
            WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
            folders.put(key, folder);
            renewed.add(key);
        } catch (IOException e) {
            LOG.debug("Cannot watch {}", folder, e);
        }
    }

    /** Forgets all other files, and the folders that were not given to {@link #watch} since the last call. */
    void keepOnly(Set<Path> files) {
        unwritten.retainAll(files);
        folders.keySet().stream().filter(key -> !renewed.contains(key)).forEach(WatchKey::cancel);
        folders.keySet().retainAll(renewed);
        renewed = new HashSet<>();
    }

    /** Processes the watch events that have arrived since the last call. */
    void processEvents() {
        WatchKey key;
        while (service != null && (key = service.poll()) != null) {
            Path folder = folders.get(key);
            for (WatchEvent<?> event : key.pollEvents()) {
                if (folder == null || !(event.context() instanceof Path name)) {
                    unwritten.clear();
                } else if (ENTRY_CREATE.equals(event.kind())) {
                    unwritten.add(folder.resolve(name));
                } else {
                    unwritten.remove(folder.resolve(name));
                }
            }
            key.reset();
        }
    }

    /**
     * Returns whether the file arrived by a rename. An empty file never counts: it may just have been opened for
     * writing.
     */
    boolean wasRenamedIntoPlace(InboxFile file) {
        processEvents();
        return file.stamp().size() > 0 && unwritten.contains(file.path());
    }

    @Override
    public void close() throws IOException {
        WatchService open = service;
        service = null;
        unwritten.clear();
        if (open != null) {
            open.close();
        }
    }
}
