package io.stepstream.internal.store;

import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The references of a store turned round: for each instance, the instances that refer to it and the value in which
 * they do, in the order of the input. It lies outside the heap, at 4 bytes for an instance and 8 for a reference.
 */
public final class ReverseIndex implements Closeable {
    private static final int ENTRY = 2 * Integer.BYTES;

    private interface Visitor {
        void visit(int target, int user, int slot);
    }

    private final Spool starts;
    private final Spool entries;

    /** A counting sort, in which the table of starts is shifted by one while it serves as the table of cursors. */
    ReverseIndex(InstanceStore store, Path folder) throws IOException {
        Spool table = Spool.ofZeros(folder, (store.size() + 2L) * Integer.BYTES);
        try {
            walk(store, (target, user, slot) -> increment(table, target + 2L));
            long total = 0;
            for (long i = 2; i < store.size() + 2L; i++) {
                total += table.getInt(i * Integer.BYTES);
                table.putInt(i * Integer.BYTES, (int) total);
            }
            if (total > Integer.MAX_VALUE) {
                throw new IOException(
                        "a document with more than " + Integer.MAX_VALUE + " references cannot be indexed");
            }
            Spool filled = Spool.ofZeros(folder, total * ENTRY);
            walk(store, (target, user, slot) -> {
                long at = (long) increment(table, target + 1L) * ENTRY;
                filled.putInt(at, user);
                filled.putInt(at + Integer.BYTES, slot);
            });
            starts = table;
            entries = filled;
        } catch (IOException | RuntimeException e) {
            table.close();
            throw e;
        }
    }

    /** The first entry of the instance with this ordinal. Its entries end where those of the next ordinal begin. */
    public int first(int ordinal) {
        return starts.getInt((long) ordinal * Integer.BYTES);
    }

    /** The ordinal of the instance that refers. */
    public int user(int entry) {
        return entries.getInt((long) entry * ENTRY);
    }

    /** The index of the value, among those of the user, that holds the reference at any depth. */
    public int slot(int entry) {
        return entries.getInt((long) entry * ENTRY + Integer.BYTES);
    }

    @Override
    public void close() throws IOException {
        try (starts) {
            entries.close();
        }
    }

    private static int increment(Spool table, long index) {
        int old = table.getInt(index * Integer.BYTES);
        table.putInt(index * Integer.BYTES, old + 1);
        return old;
    }

    private static void walk(InstanceStore store, Visitor visitor) {
        ValueCursor cursor = new ValueCursor();
        int user = 0;
        for (Instance instance : store) {
            cursor.open(instance);
            for (int slot = 0; !cursor.atEnd(); slot++) {
                walk(store, cursor, user, slot, visitor);
            }
            user++;
        }
    }

    private static void walk(InstanceStore store, ValueCursor cursor, int user, int slot, Visitor visitor) {
        for (int pending = 1; pending > 0; ) {
            ValueKind kind = cursor.kind();
            if (kind == ValueKind.TYPED || kind == ValueKind.PARAMETERS) {
                cursor.enterTyped();
                continue;
            }
            pending--;
            if (kind == ValueKind.AGGREGATE) {
                pending += cursor.enterAggregate();
                continue;
            }
            int target = kind == ValueKind.REFERENCE ? store.ordinalOf(cursor.reference()) : -1;
            if (target >= 0) {
                visitor.visit(target, user, slot);
            }
            cursor.skip();
        }
    }
}
