package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks packed values in the order in which they were written, with no object for each. Methods that look at the
 * value leave the cursor where it is; {@link #skip}, {@link #read} and the two {@code enter} methods move it.
 */
public final class ValueCursor {
    private static final Limits WIDEST = Limits.DEFAULT.widest(Limit.NESTING, Limit.STRING, Limit.INSTANCE);

    private final StringCache words = new StringCache();
    private byte[] bytes = {};
    private int end;
    private int at;

    /** A cursor over values that are at hand as objects, such as those of a header entity. */
    public static ValueCursor over(List<Value> values) {
        ValueBuffer buffer = new ValueBuffer(WIDEST);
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

    /** As {@link #reference}, and moves past it. */
    public long passReference() {
        long id = reference();
        at += ValueEncoding.REFERENCE_SIZE;
        return id;
    }

    /** The number of an aggregate's members. */
    public int count() {
        return ValueEncoding.getInt(bytes, at + 1);
    }

    /** The array that {@link #textStart} and {@link #textLength} point into. Do not change it. */
    public byte[] bytes() {
        return bytes;
    }

    /** Where the UTF-8 of a number, string, binary, item or raw token begins, or the name of a typed value. */
    public int textStart() {
        return at + (bytes[at + 1] == (byte) ValueEncoding.LONG_TEXT ? 6 : 2);
    }

    public int textLength() {
        int length = bytes[at + 1] & 0xFF;
        return length == ValueEncoding.LONG_TEXT ? ValueEncoding.getInt(bytes, at + 2) : length;
    }

    public String text() {
        return ValueEncoding.decode(bytes, textStart(), textLength());
    }

    /** As {@link #text}, for an item or a type's name: the same word gives the same string, with no allocation. */
    public String word() {
        return words.of(bytes, textStart(), textLength());
    }

    /** Moves to an aggregate's first member, or past it if it has none, and returns the number of members. */
    public int enterAggregate() {
        int count = count();
        at += ValueEncoding.AGGREGATE_HEAD;
        return count;
    }

    /** Moves to the value inside a typed value, and returns the type's name. */
    public String enterTyped() {
        String type = word();
        at = textStart() + textLength();
        return type;
    }

    /** Moves past the whole value. */
    public void skip() {
        switch (kind()) {
            case UNSET, DERIVED -> at++;
            case REFERENCE -> at += ValueEncoding.REFERENCE_SIZE;
            case AGGREGATE -> at += ValueEncoding.AGGREGATE_HEAD + ValueEncoding.getInt(bytes, at + 5);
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
            case UNSET -> passing(new Value.Unset());
            case DERIVED -> passing(new Value.Derived());
            case INTEGER -> passing(new Value.Whole(text()));
            case REAL -> passing(new Value.Real(text()));
            case STRING -> passing(new Value.Text(text()));
            case BINARY -> passing(new Value.Binary(text()));
            case ENUMERATION -> passing(new Value.Enumeration(word()));
            case REFERENCE -> passing(new Value.Reference(reference()));
            case RAW -> passing(new Value.Raw(text()));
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

    private Value passing(Value value) {
        skip();
        return value;
    }
}
