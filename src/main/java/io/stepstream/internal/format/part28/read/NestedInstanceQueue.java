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
 * The instances that lay inside another, until they are handed out. One element may hold a whole model by value, so
 * all but the first few wait outside the heap. It is filled and emptied in turns.
 */
final class NestedInstanceQueue implements Closeable {
    private static final int ON_HEAP = 4 << 20;
    private static final int OBJECT_SIZE = 80;

    private final Path folder;
    private final Queue<Instance> first = new ArrayDeque<>();
    private long size;
    private @Nullable InstanceStore rest;
    private @Nullable Iterator<Instance> restInOrder;

    NestedInstanceQueue(Path folder) {
        this.folder = folder;
    }

    void add(Instance instance, int bytes) throws IOException {
        size += bytes + OBJECT_SIZE;
        if (size <= ON_HEAP) {
            first.add(instance);
            return;
        }
        if (rest == null) {
            rest = new InstanceStore(folder);
        }
        rest.add(instance);
    }

    @Nullable
    Instance poll(InstanceTypes types) throws IOException {
        if (!first.isEmpty()) {
            return first.remove();
        } else if (rest != null) {
            if (restInOrder == null) {
                rest.seal(types);
                restInOrder = rest.iterator();
            }
            if (restInOrder.hasNext()) {
                return restInOrder.next();
            }
            close();
        }
        size = 0;
        return null;
    }

    @Override
    public void close() throws IOException {
        InstanceStore store = rest;
        rest = null;
        restInOrder = null;
        if (store != null) {
            store.close();
        }
    }
}
