package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.model.Value;
import java.util.Arrays;
import java.util.List;

/**
 * Packs values one after another, with no object for each; {@link ValueCursor} is its mirror. A reader fills one for
 * each instance and uses it again. Callers keep to {@link ValueSyntax}. Past a limit it throws a refusal without a
 * position, which the reader places.
 */
public final class ValueBuffer {
    private static final int KEPT_CAPACITY = 1 << 20;

    private final Limits limits;
    private final long deepest;
    private final long longestText;
    private byte[] bytes = new byte[256];
    private int size;
    private int depth;

    public ValueBuffer(Limits limits) {
        this.limits = limits;
        this.deepest = limits.get(Limit.NESTING);
        this.longestText = limits.get(Limit.STRING);
    }

    public void clear() {
        size = 0;
        depth = 0;
        if (bytes.length > KEPT_CAPACITY) {
            bytes = new byte[KEPT_CAPACITY];
        }
    }

    /** Where the next value will start, for {@link ValueCursor#moveTo}. */
    public int position() {
        return size;
    }

    public void unset() {
        reserve(1);
        bytes[size++] = ValueKind.UNSET.tag();
    }

    public void derived() {
        reserve(1);
        bytes[size++] = ValueKind.DERIVED.tag();
    }

    public void reference(long id) {
        reserve(ValueEncoding.REFERENCE_SIZE);
        bytes[size] = ValueKind.REFERENCE.tag();
        ValueEncoding.putLong(bytes, size + 1, id);
        size += ValueEncoding.REFERENCE_SIZE;
    }

    /** Adds an INTEGER, REAL, STRING, BINARY, ENUMERATION or RAW from its UTF-8 bytes. */
    public void text(ValueKind kind, byte[] source, int start, int length) {
        if (length > longestText) {
            throw limits.passed(Limit.STRING);
        }
        reserve(length + 6);
        bytes[size++] = kind.tag();
        if (length < ValueEncoding.LONG_TEXT) {
            bytes[size++] = (byte) length;
        } else {
            bytes[size] = (byte) ValueEncoding.LONG_TEXT;
            ValueEncoding.putInt(bytes, size + 1, length);
            size += 5;
        }
        System.arraycopy(source, start, bytes, size, length);
        size += length;
    }

    public void text(ValueKind kind, String text) {
        byte[] encoded = ValueEncoding.encode(text);
        text(kind, encoded, 0, encoded.length);
    }

    /** Adds a result of {@link ValueSyntax#number}, as a REAL if it has a point. */
    public void number(String digits) {
        text(digits.indexOf('.') < 0 ? ValueKind.INTEGER : ValueKind.REAL, digits);
    }

    /** Starts an aggregate, and returns the mark to end it with. */
    public int beginAggregate() {
        descend();
        reserve(ValueEncoding.AGGREGATE_HEAD);
        bytes[size] = ValueKind.AGGREGATE.tag();
        size += ValueEncoding.AGGREGATE_HEAD;
        return size;
    }

    public void endAggregate(int mark, int count) {
        ValueEncoding.putInt(bytes, mark - 8, count);
        ValueEncoding.putInt(bytes, mark - 4, size - mark);
        depth--;
    }

    /** Starts a typed value. Exactly one value must follow, and then {@link #endTyped}. */
    public void beginTyped(String type) {
        descend();
        text(ValueKind.TYPED, type);
    }

    public void endTyped() {
        depth--;
    }

    /** Starts a typed value whose name comes later, and returns the mark for {@link #endTyped(int, String)}. */
    public int beginTyped() {
        descend();
        return size;
    }

    public void endTyped(int mark, String type) {
        int end = size;
        text(ValueKind.TYPED, type);
        byte[] head = Arrays.copyOfRange(bytes, end, size);
        System.arraycopy(bytes, mark, bytes, mark + head.length, end - mark);
        System.arraycopy(head, 0, bytes, mark, head.length);
        depth--;
    }

    /**
     * Amends the typed value that was just ended, for a reader that has put any number of values into it. Unless that
     * is one, it becomes {@link ValueKind#PARAMETERS}.
     *
     * @param start the {@link #position} before the typed value
     */
    public void countTyped(int start, int count) {
        if (count == 1) {
            return;
        }
        ValueCursor name = open(new ValueCursor());
        name.moveTo(start);
        int first = name.textStart() + name.textLength();
        reserve(ValueEncoding.AGGREGATE_HEAD);
        System.arraycopy(bytes, first, bytes, first + ValueEncoding.AGGREGATE_HEAD, size - first);
        bytes[start] = ValueKind.PARAMETERS.tag();
        bytes[first] = ValueKind.AGGREGATE.tag();
        ValueEncoding.putInt(bytes, first + 1, count);
        ValueEncoding.putInt(bytes, first + 5, size - first);
        size += ValueEncoding.AGGREGATE_HEAD;
    }

    /** Adds the value at the cursor, and moves the cursor past it. */
    public void copy(ValueCursor from) {
        int start = from.position();
        from.skip();
        int length = from.position() - start;
        reserve(length);
        System.arraycopy(from.bytes(), start, bytes, size, length);
        size += length;
    }

    public void add(Value value) {
        if (value instanceof Value.Aggregate aggregate) {
            int mark = beginAggregate();
            for (Value member : aggregate.members()) {
                add(member);
            }
            endAggregate(mark, aggregate.members().size());
        } else if (value instanceof Value.Typed typed) {
            beginTyped(typed.type());
            add(typed.value());
            endTyped();
        } else if (value instanceof Value.Parameters parameters) {
            int start = size;
            beginTyped(parameters.type());
            parameters.values().forEach(this::add);
            endTyped();
            countTyped(start, parameters.values().size());
        } else if (value instanceof Value.Reference reference) {
            reference(reference.id());
        } else if (value instanceof Value.Whole whole) {
            text(ValueKind.INTEGER, whole.digits());
        } else if (value instanceof Value.Real real) {
            text(ValueKind.REAL, real.digits());
        } else if (value instanceof Value.Text text) {
            text(ValueKind.STRING, text.value());
        } else if (value instanceof Value.Binary binary) {
            text(ValueKind.BINARY, binary.digits());
        } else if (value instanceof Value.Enumeration enumeration) {
            text(ValueKind.ENUMERATION, enumeration.item());
        } else if (value instanceof Value.Raw raw) {
            text(ValueKind.RAW, raw.token());
        } else if (value instanceof Value.Derived) {
            derived();
        } else {
            unset();
        }
    }

    /** Points the cursor at the first value here. It is good until this buffer changes. */
    public ValueCursor open(ValueCursor cursor) {
        return cursor.open(bytes, size);
    }

    /** The first values here as objects, which are many times larger, and so fall under the header's limit. */
    public List<Value> toValues(int count) {
        if (size > limits.get(Limit.HEADER)) {
            throw limits.passed(Limit.HEADER);
        }
        return open(new ValueCursor()).read(count);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void descend() {
        if (++depth > deepest) {
            throw limits.passed(Limit.NESTING);
        }
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            grow((long) size + more);
        }
    }

    private void grow(long needed) {
        long largest = limits.get(Limit.INSTANCE);
        if (needed > largest) {
            throw limits.passed(Limit.INSTANCE);
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(largest, Math.max(needed, bytes.length * 3L / 2)));
    }
}
