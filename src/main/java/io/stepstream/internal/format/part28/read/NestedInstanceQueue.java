package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Queues the instances that were nested in another's element, until the reader returns them. One element may contain an
 * entire model, so all but the first few megabytes wait off the heap. Once polling has begun, the queue must be emptied
 * before more is added.
 */
final class NestedInstanceQueue implements Closeable {
    private static final int MAX_HEAP_BYTES = 4 << 20;
    private static final int INSTANCE_OVERHEAD_BYTES = 80;

    private final Path temporaryFolder;
    private final Queue<Instance> onHeap = new ArrayDeque<>();
    private long queuedBytes;
    private @Nullable InstanceStore overflow;
    private @Nullable Iterator<Instance> overflowIterator;

    NestedInstanceQueue(Path temporaryFolder) {
        this.temporaryFolder = temporaryFolder;
    }

    void add(Instance instance, int bytes) throws IOException {
        queuedBytes += bytes + INSTANCE_OVERHEAD_BYTES;
        if (queuedBytes <= MAX_HEAP_BYTES) {
            onHeap.add(instance);
            return;
        }
        if (overflow == null) {
            overflow = new InstanceStore(temporaryFolder);
        }
        overflow.add(instance);
    }

    @Nullable
    Instance poll(InstanceTypes types) throws IOException {
        if (!onHeap.isEmpty()) {
            return onHeap.remove();
        } else if (overflow != null) {
            if (overflowIterator == null) {
                overflow.seal(types);
                overflowIterator = overflow.iterator();
            }
            if (overflowIterator.hasNext()) {
                return overflowIterator.next();
            }
            close();
        }
        queuedBytes = 0;
        return null;
    }

    @Override
    public void close() throws IOException {
        InstanceStore store = overflow;
        overflow = null;
        overflowIterator = null;
        if (store != null) {
            store.close();
        }
    }
}
