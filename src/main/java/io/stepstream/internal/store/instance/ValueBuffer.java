package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.model.Value;
import java.util.Arrays;
import java.util.List;

/**
 * Packs values into bytes without creating an object for each. {@link ValueCursor} reads them back. A reader fills one
 * buffer for an instance, then clears and reuses it.
 *
 * <p>Callers must pass only text that {@link ValueSyntax} allows. If a limit is exceeded, the buffer throws an
 * exception without a position, and the reader adds the position.
 */
public final class ValueBuffer {
    private static final int MAX_RETAINED_BYTES = 1 << 20;

    private final Limits limits;
    private final long maxDepth;
    private final long maxTextBytes;
    private byte[] bytes = new byte[256];
    private int size;
    private int depth;

    public ValueBuffer(Limits limits) {
        this.limits = limits;
        this.maxDepth = limits.get(Limit.NESTING);
        this.maxTextBytes = limits.get(Limit.STRING);
    }

    public void clear() {
        size = 0;
        depth = 0;
        if (bytes.length > MAX_RETAINED_BYTES) {
            bytes = new byte[MAX_RETAINED_BYTES];
        }
    }

    /** Returns where the next value will start, for {@link ValueCursor#moveTo}. */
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
        reserve(ValueEncoding.REFERENCE_BYTES);
        bytes[size] = ValueKind.REFERENCE.tag();
        ValueEncoding.putLong(bytes, size + 1, id);
        size += ValueEncoding.REFERENCE_BYTES;
    }

    /** Adds an INTEGER, REAL, STRING, BINARY, ENUMERATION or RAW from its UTF-8 bytes. */
    public void text(ValueKind kind, byte[] source, int start, int length) {
        if (length > maxTextBytes) {
            throw limits.exceeded(Limit.STRING);
        }
        reserve(length + 6);
        bytes[size++] = kind.tag();
        if (length < ValueEncoding.LONG_TEXT_MARKER) {
            bytes[size++] = (byte) length;
        } else {
            bytes[size] = (byte) ValueEncoding.LONG_TEXT_MARKER;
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

    /** Adds a result of {@link ValueSyntax#normalizeNumber}, as a REAL if it has a point. */
    public void number(String digits) {
        text(digits.indexOf('.') < 0 ? ValueKind.INTEGER : ValueKind.REAL, digits);
    }

    /** Starts an aggregate, and returns the mark to pass to {@link #endAggregate}. */
    public int beginAggregate() {
        descend();
        reserve(ValueEncoding.AGGREGATE_HEAD_BYTES);
        bytes[size] = ValueKind.AGGREGATE.tag();
        size += ValueEncoding.AGGREGATE_HEAD_BYTES;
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
     * Sets how many values the reader has put into the typed value that was just ended. Unless the count is one, the
     * value becomes {@link ValueKind#PARAMETERS}.
     *
     * @param start the {@link #position} before the typed value
     */
    public void setTypedValueCount(int start, int count) {
        if (count == 1) {
            return;
        }
        ValueCursor name = open(new ValueCursor());
        name.moveTo(start);
        int first = name.textStart() + name.textLength();
        reserve(ValueEncoding.AGGREGATE_HEAD_BYTES);
        System.arraycopy(bytes, first, bytes, first + ValueEncoding.AGGREGATE_HEAD_BYTES, size - first);
        bytes[start] = ValueKind.PARAMETERS.tag();
        bytes[first] = ValueKind.AGGREGATE.tag();
        ValueEncoding.putInt(bytes, first + 1, count);
        ValueEncoding.putInt(bytes, first + 5, size - first);
        size += ValueEncoding.AGGREGATE_HEAD_BYTES;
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
            setTypedValueCount(start, parameters.values().size());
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

    /** Points the cursor at the first value of this buffer. The cursor is valid until the buffer changes. */
    public ValueCursor open(ValueCursor cursor) {
        return cursor.open(bytes, size);
    }

    /**
     * Decodes the first {@code count} values into objects. Objects take many times more memory than packed values, so
     * the header's limit applies.
     */
    public List<Value> toValues(int count) {
        if (size > limits.get(Limit.HEADER)) {
            throw limits.exceeded(Limit.HEADER);
        }
        return open(new ValueCursor()).read(count);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void descend() {
        if (++depth > maxDepth) {
            throw limits.exceeded(Limit.NESTING);
        }
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            grow((long) size + more);
        }
    }

    private void grow(long needed) {
        long maxBytes = limits.get(Limit.INSTANCE);
        if (needed > maxBytes) {
            throw limits.exceeded(Limit.INSTANCE);
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(maxBytes, Math.max(needed, bytes.length * 3L / 2)));
    }
}
