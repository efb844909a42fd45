package io.stepstream.internal.store;

import io.stepstream.internal.base.io.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToLongFunction;

/**
 * Finds an instance's ordinal from its number. Its size follows the count of instances, never their numbers: where the
 * numbers lie close together they index the table themselves, and otherwise they are hashed.
 */
final class IdIndex implements Closeable {
    private final IntToLongFunction idAt;
    private final long lowest;
    private final long capacity;
    private final boolean dense;
    private final Spool table;

    // No file can be made to collide in a hash that it cannot know.
    private final long seed = System.nanoTime();

    IdIndex(Path folder, int count, long lowest, long highest, IntToLongFunction idAt) throws IOException {
        this.idAt = idAt;
        this.lowest = lowest;
        this.dense = count > 0 && highest - lowest < 4L * count;
        this.capacity = dense ? highest - lowest + 1 : Long.highestOneBit(count * 3L + 2);
        this.table = Spool.ofZeros(folder, capacity * Integer.BYTES);
    }

    /** Enters an instance, unless its number is taken: then it returns the ordinal that has it, and otherwise -1. */
    int add(long id, int ordinal) {
        long slot = slotOf(id);
        int earlier = table.getInt(slot * Integer.BYTES) - 1;
        if (earlier < 0) {
            table.putInt(slot * Integer.BYTES, ordinal + 1);
        }
        return earlier;
    }

    /** The ordinal, or -1. */
    int find(long id) {
        if (dense && (id < lowest || id - lowest >= capacity)) {
            return -1;
        }
        return table.getInt(slotOf(id) * Integer.BYTES) - 1;
    }

    private long slotOf(long id) {
        if (dense) {
            return id - lowest;
        }
        long hash = (id + seed) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
        for (long slot = (hash ^ hash >>> 32) & (capacity - 1); ; slot = (slot + 1) & (capacity - 1)) {
            int entry = table.getInt(slot * Integer.BYTES);
            if (entry == 0 || idAt.applyAsLong(entry - 1) == id) {
                return slot;
            }
        }
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
