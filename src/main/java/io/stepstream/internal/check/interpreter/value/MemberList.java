package io.stepstream.internal.check.interpreter.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The members of an aggregate, as a list that never shrinks. A short list is searched by scanning; a longer one builds
 * a hash index when it is first searched.
 */
public final class MemberList {
    private static final int MAX_SCANNED_MEMBERS = 8;
    private static final int MAX_SCANNED_INSTANCES = 48;
    private static final int[] NO_TABLE = {};

    private @Nullable Object[] values;
    private int size;
    private int[] table = NO_TABLE;
    private int indexedCount;
    private int firstIndeterminate = Integer.MAX_VALUE;

    public MemberList(int capacity) {
        values = new Object[capacity];
    }

    public int size() {
        return size;
    }

    @Nullable
    Object get(int position) {
        return values[position];
    }

    public void add(@Nullable Object value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + 4);
        }
        if (value == null) {
            firstIndeterminate = Math.min(firstIndeterminate, size);
        }
        values[size++] = value;
    }

    public void addIfAbsent(@Nullable Object value) {
        if (indexOf(value) < 0) {
            add(value);
        }
    }

    /** Replaces a member. The caller must be the only user of this list. */
    void set(int position, @Nullable Object value) {
        values[position] = value;
        table = NO_TABLE;
        indexedCount = 0;
        if (value == null) {
            firstIndeterminate = Math.min(firstIndeterminate, position);
        } else if (position == firstIndeterminate) {
            int next = position;
            while (next < size && values[next] != null) {
                next++;
            }
            firstIndeterminate = next < size ? next : Integer.MAX_VALUE;
        }
    }

    MemberList copy(int count) {
        MemberList copy = new MemberList(count + 2);
        System.arraycopy(values, 0, copy.values, 0, count);
        copy.size = count;
        copy.firstIndeterminate = firstIndeterminate < count ? firstIndeterminate : Integer.MAX_VALUE;
        return copy;
    }

    int firstIndeterminate() {
        return firstIndeterminate;
    }

    /** Returns the first position of the value, or -1. */
    public int indexOf(@Nullable Object value) {
        if (value instanceof EntityValue.Stored instance && size <= MAX_SCANNED_INSTANCES) {
            for (int i = 0; i < size; i++) {
                if (RuntimeValues.unwrap(values[i]) instanceof EntityValue.Stored other
                        && other.ordinal() == instance.ordinal()) {
                    return i;
                }
            }
            return -1;
        } else if (size <= MAX_SCANNED_MEMBERS) {
            for (int i = 0; i < size; i++) {
                if (InstanceEquality.areEqual(value, values[i])) {
                    return i;
                }
            }
            return -1;
        }
        if (table.length < 2L * size) {
            table = new int[Integer.highestOneBit(size) * 4];
            indexedCount = 0;
        }
        for (; indexedCount < size; indexedCount++) {
            int cell = findCell(values[indexedCount]);
            if (table[cell] == 0) {
                table[cell] = indexedCount + 1;
            }
        }
        return table[findCell(value)] - 1;
    }

    private int findCell(@Nullable Object value) {
        int mask = table.length - 1;
        int cell = InstanceEquality.spread(InstanceEquality.hash(value)) & mask;
        while (table[cell] != 0 && !InstanceEquality.areEqual(value, values[table[cell] - 1])) {
            cell = (cell + 1) & mask;
        }
        return cell;
    }
}
