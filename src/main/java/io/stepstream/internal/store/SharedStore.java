package io.stepstream.internal.store;

import io.stepstream.internal.store.instance.Instance;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A store that several threads use and any of them may close. Its files are released only when no thread is using
 * them, because reading a mapped file that has been released would crash that thread.
 */
public final class SharedStore implements Closeable {
    /** Something to do with the open store. */
    public interface Operation<T extends @Nullable Object> {
        T run(InstanceStore store) throws IOException;
    }

    private final InstanceStore store;
    private final String name;
    private int users;
    private boolean closed;

    /** The name is the document's, for the message about a closed store. */
    public SharedStore(InstanceStore store, String name) {
        this.store = store;
        this.name = name;
    }

    /**
     * Runs an operation, which can finish even if the store is closed meanwhile.
     *
     * @throws IllegalStateException if the store is closed
     */
    public <T extends @Nullable Object> T use(Operation<T> operation) throws IOException {
        acquire();
        try {
            return operation.run(store);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            release();
        }
    }

    /** As {@link #use}, for methods that cannot throw an IOException. */
    public <T extends @Nullable Object> T useUnchecked(Operation<T> operation) {
        try {
            return use(operation);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the instances in the order of the input. Each step throws IllegalStateException once it is closed. */
    public Iterator<Instance> iterator() {
        Iterator<Instance> instances = useUnchecked(InstanceStore::iterator);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return instances.hasNext();
            }

            @Override
            public Instance next() {
                return useUnchecked(open -> instances.next());
            }
        };
    }

    /** Throws an IllegalStateException if the store is closed. */
    public synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException(name + " is closed");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            closeIfUnused();
        }
    }

    private synchronized void acquire() {
        requireOpen();
        users++;
    }

    private synchronized void release() throws IOException {
        users--;
        closeIfUnused();
    }

    private void closeIfUnused() throws IOException {
        if (closed && users == 0) {
            store.close();
        }
    }
}
