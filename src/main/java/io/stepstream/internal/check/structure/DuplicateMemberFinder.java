package io.stepstream.internal.check.structure;

import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a member that occurs twice in a SET or a UNIQUE aggregate. Members are equal if their stored bytes are equal.
 */
final class DuplicateMemberFinder {
    private long[] keys = new long[64];

    /**
     * Returns a description of a duplicate member, or null if there is none. The cursor must be at the first member,
     * and is left there.
     */
    @Nullable
    String find(ValueCursor value, int count) {
        int start = value.position();
        if (keys.length < count) {
            keys = new long[count];
        }
        for (int i = 0; i < count; i++) {
            keys[i] = (long) hash(value) << Integer.SIZE | value.position();
            value.skip();
        }
        Arrays.sort(keys, 0, count);
        String duplicate = null;
        for (int i = 1; i < count && duplicate == null; i++) {
            for (int j = i - 1;
                    j >= 0 && keys[j] >> Integer.SIZE == keys[i] >> Integer.SIZE && duplicate == null;
                    j--) {
                duplicate = describeIfEqual(value, (int) keys[j], (int) keys[i]);
            }
        }
        value.moveTo(start);
        return duplicate;
    }

    private static int hash(ValueCursor value) {
        int start = value.position();
        long hash = value.kind() == ValueKind.UNSET ? start : 0;
        for (int i = start, end = endOf(value, start); i < end; i++) {
            hash = (hash + value.bytes()[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash >>> Integer.SIZE);
    }

    private static @Nullable String describeIfEqual(ValueCursor value, int first, int second) {
        boolean same =
                Arrays.equals(value.bytes(), first, endOf(value, first), value.bytes(), second, endOf(value, second));
        return same && value.kind() != ValueKind.UNSET ? ValueDescriptions.describeValue(value) : null;
    }

    /** Returns the end of the value that begins at {@code start}, and leaves the cursor at {@code start}. */
    private static int endOf(ValueCursor value, int start) {
        value.moveTo(start);
        value.skip();
        int end = value.position();
        value.moveTo(start);
        return end;
    }
}
