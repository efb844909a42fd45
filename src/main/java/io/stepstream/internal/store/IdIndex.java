package io.stepstream.internal.store;

import io.stepstream.internal.base.io.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToLongFunction;

/**
 * Maps an instance's number to its ordinal. If the numbers are dense, they index the table directly, and otherwise they
 * are hashed. Either way, the table's size depends on the count of instances and not on how large their numbers are.
 */
final class IdIndex implements Closeable {
    private final IntToLongFunction idAt;
    private final long minId;
    private final long capacity;
    private final boolean dense;
    private final Spool table;

    // The seed is unpredictable, so that nobody can craft a file whose numbers collide.
    private final long seed = System.nanoTime();

    IdIndex(Path temporaryFolder, int count, long minId, long maxId, IntToLongFunction idAt) throws IOException {
        this.idAt = idAt;
        this.minId = minId;
        this.dense = count > 0 && maxId - minId < 4L * count;
        this.capacity = dense ? maxId - minId + 1 : Long.highestOneBit(count * 3L + 2);
        this.table = Spool.ofZeros(temporaryFolder, capacity * Integer.BYTES);
    }

    /**
     * Adds an instance and returns -1. If its number is already taken, returns the ordinal of the instance that has it.
     */
    int add(long id, int ordinal) {
        long slot = slotOf(id);
        int earlier = table.getInt(slot * Integer.BYTES) - 1;
        if (earlier < 0) {
            table.putInt(slot * Integer.BYTES, ordinal + 1);
        }
        return earlier;
    }

    /** Returns the ordinal of the instance with this number, or -1. */
    int find(long id) {
        if (dense && (id < minId || id - minId >= capacity)) {
            return -1;
        }
        return table.getInt(slotOf(id) * Integer.BYTES) - 1;
    }

    private long slotOf(long id) {
        if (dense) {
            return id - minId;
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
