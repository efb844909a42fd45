package io.stepstream.internal.store;

import io.stepstream.internal.base.io.Spool;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Lists, for each instance, the instances that refer to it and the slots that hold the references, in input order. It
 * is kept outside the heap, and takes 4 bytes for each instance and 8 for each reference.
 */
public final class ReverseIndex implements Closeable {
    private static final int ENTRY_BYTES = 2 * Integer.BYTES;

    private interface Visitor {
        void visit(int target, int referrer, int slot);
    }

    private final Spool starts;
    private final Spool entries;

    /**
     * Builds the index with a counting sort. The table of starts is shifted by one entry so that it can serve as the
     * write cursors. After the second pass, each cursor has become the start of the next ordinal.
     */
    ReverseIndex(InstanceStore store, Path temporaryFolder) throws IOException {
        Spool table = Spool.ofZeros(temporaryFolder, (store.size() + 2L) * Integer.BYTES);
        try {
            walk(store, (target, referrer, slot) -> increment(table, target + 2L));
            long total = 0;
            for (long i = 2; i < store.size() + 2L; i++) {
                total += table.getInt(i * Integer.BYTES);
                table.putInt(i * Integer.BYTES, (int) total);
            }
            if (total > Integer.MAX_VALUE) {
                throw new IOException(
                        "a document with more than " + Integer.MAX_VALUE + " references cannot be indexed");
            }
            Spool filled = Spool.ofZeros(temporaryFolder, total * ENTRY_BYTES);
            walk(store, (target, referrer, slot) -> {
                long at = (long) increment(table, target + 1L) * ENTRY_BYTES;
                filled.putInt(at, referrer);
                filled.putInt(at + Integer.BYTES, slot);
            });
            starts = table;
            entries = filled;
        } catch (IOException | RuntimeException e) {
            table.close();
            throw e;
        }
    }

    /**
     * Returns the first entry of the instance with this ordinal. Its entries end where those of the next ordinal begin.
     */
    public int firstEntry(int ordinal) {
        return starts.getInt((long) ordinal * Integer.BYTES);
    }

    /** Returns the ordinal of the referring instance. */
    public int referrer(int entry) {
        return entries.getInt((long) entry * ENTRY_BYTES);
    }

    /** Returns the index of the referring instance's value that holds the reference, at any depth. */
    public int slot(int entry) {
        return entries.getInt((long) entry * ENTRY_BYTES + Integer.BYTES);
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
        int referrer = 0;
        for (Instance instance : store) {
            cursor.open(instance);
            for (int slot = 0; !cursor.atEnd(); slot++) {
                walk(store, cursor, referrer, slot, visitor);
            }
            referrer++;
        }
    }

    private static void walk(InstanceStore store, ValueCursor cursor, int referrer, int slot, Visitor visitor) {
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
                visitor.visit(target, referrer, slot);
            }
            cursor.skip();
        }
    }
}
