package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Iterates over packed values in the order in which they were written, without creating an object for each. The
 * {@code skip}, {@code read} and {@code enter} methods move the cursor. The methods that only inspect the current value
 * do not.
 */
public final class ValueCursor {
    private static final Limits MAX_LIMITS = Limits.DEFAULT.withMaximum(Limit.NESTING, Limit.STRING, Limit.INSTANCE);

    private final StringCache names = new StringCache();
    private byte[] bytes = {};
    private int end;
    private int at;

    /** Creates a cursor over values that exist as objects, such as those of a header entity. */
    public static ValueCursor over(List<Value> values) {
        ValueBuffer buffer = new ValueBuffer(MAX_LIMITS);
        for (Value value : values) {
            buffer.add(value);
        }
        return buffer.open(new ValueCursor());
    }

    /** Moves to the first value of an instance. */
    public ValueCursor open(Instance instance) {
        return open(instance.packed(), instance.packed().length);
    }

    ValueCursor open(byte[] packed, int length) {
        bytes = packed;
        end = length;
        at = 0;
        return this;
    }

    public boolean atEnd() {
        return at >= end;
    }

    public int position() {
        return at;
    }

    public void moveTo(int position) {
        at = position;
    }

    public ValueKind kind() {
        return ValueKind.ofTag(bytes[at]);
    }

    public long reference() {
        return ValueEncoding.getLong(bytes, at + 1);
    }

    /** Returns the {@link #reference} and moves past it. */
    public long readReference() {
        long id = reference();
        at += ValueEncoding.REFERENCE_BYTES;
        return id;
    }

    /** Returns the number of members of the aggregate at the cursor. */
    public int count() {
        return ValueEncoding.getInt(bytes, at + 1);
    }

    /** Returns the array that {@link #textStart} and {@link #textLength} point into. Do not change it. */
    public byte[] bytes() {
        return bytes;
    }

    /**
     * Returns where the UTF-8 bytes start of a number, string, binary, enumeration item, raw token or typed value's
     * name.
     */
    public int textStart() {
        return at + (bytes[at + 1] == (byte) ValueEncoding.LONG_TEXT_MARKER ? 6 : 2);
    }

    public int textLength() {
        int length = bytes[at + 1] & 0xFF;
        return length == ValueEncoding.LONG_TEXT_MARKER ? ValueEncoding.getInt(bytes, at + 2) : length;
    }

    public String text() {
        return ValueEncoding.decode(bytes, textStart(), textLength());
    }

    /** Like {@link #text}, for an enumeration item or a type's name. A recently seen name needs no allocation. */
    public String cachedText() {
        return names.get(bytes, textStart(), textLength());
    }

    /** Moves to an aggregate's first member, or past it if it has none, and returns the number of members. */
    public int enterAggregate() {
        int count = count();
        at += ValueEncoding.AGGREGATE_HEAD_BYTES;
        return count;
    }

    /** Moves to the value inside a typed value, and returns the type's name. */
    public String enterTyped() {
        String type = cachedText();
        at = textStart() + textLength();
        return type;
    }

    /** Moves past the value, including all values nested in it. */
    public void skip() {
        switch (kind()) {
            case UNSET, DERIVED -> at++;
            case REFERENCE -> at += ValueEncoding.REFERENCE_BYTES;
            case AGGREGATE -> at += ValueEncoding.AGGREGATE_HEAD_BYTES + ValueEncoding.getInt(bytes, at + 5);
            case TYPED, PARAMETERS -> {
                at = textStart() + textLength();
                skip();
            }
            default -> at = textStart() + textLength();
        }
    }

    /** Returns the value as an object, and moves past it. */
    public Value read() {
        return switch (kind()) {
            case AGGREGATE -> new Value.Aggregate(read(enterAggregate()));
            case TYPED -> new Value.Typed(enterTyped(), read());
            case PARAMETERS -> new Value.Parameters(enterTyped(), read(enterAggregate()));
            case UNSET -> skipAndReturn(new Value.Unset());
            case DERIVED -> skipAndReturn(new Value.Derived());
            case INTEGER -> skipAndReturn(new Value.Whole(text()));
            case REAL -> skipAndReturn(new Value.Real(text()));
            case STRING -> skipAndReturn(new Value.Text(text()));
            case BINARY -> skipAndReturn(new Value.Binary(text()));
            case ENUMERATION -> skipAndReturn(new Value.Enumeration(cachedText()));
            case REFERENCE -> skipAndReturn(new Value.Reference(reference()));
            case RAW -> skipAndReturn(new Value.Raw(text()));
        };
    }

    /** Returns the next values as objects, and moves past them. */
    public List<Value> read(int count) {
        List<Value> values = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            values.add(read());
        }
        return values;
    }

    private Value skipAndReturn(Value value) {
        skip();
        return value;
    }
}
