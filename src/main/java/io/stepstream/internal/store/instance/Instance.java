package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.store.instance.InstanceType.Part;
import io.stepstream.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An immutable entity instance: its number, its type, and one packed value for each slot, in Part 21's order. */
public final class Instance {
    private static final int MAX_TYPE_NAME_LENGTH = 200;

    private final long id;
    private final InstanceType type;
    private final byte[] packed;
    private final int section;
    private final long line;
    private final long column;

    /**
     * Creates an instance with a copy of the values, of which there must be {@link InstanceType#size()}.
     *
     * @param section the index in {@link Header#sections()}, or 0 if that list is empty
     */
    public Instance(long id, InstanceType type, ValueBuffer values, int section, Position position) {
        this(id, type, values.toBytes(), section, position.line(), position.column());
    }

    public Instance(long id, InstanceType type, byte[] packed, int section, long line, long column) {
        this.id = id;
        this.type = type;
        this.packed = packed;
        this.section = section;
        this.line = line;
        this.column = column;
    }

    public long id() {
        return id;
    }

    public InstanceType type() {
        return type;
    }

    public int section() {
        return section;
    }

    /** Returns where the instance starts in the input. */
    public Position position() {
        return new Position(line, column);
    }

    /** Prefixes a message with the instance's number and type. */
    public String formatMessage(String message) {
        String name = type.name();
        return "#" + id + " " + (name.length() > MAX_TYPE_NAME_LENGTH ? Messages.shorten(name) : name) + ": " + message;
    }

    /** Decodes all values into objects. A loop over a document should use a {@link ValueCursor} instead. */
    public List<Value> values() {
        return new ValueCursor().open(this).read(type.size());
    }

    /** Returns a copy whose type comes from another table, and so from that table's dictionary. */
    public Instance boundTo(InstanceTypes types) {
        return new Instance(id, types.of(type.parts(), type.complex()), packed, section, line, column);
    }

    /**
     * For an instance that was parsed in a separate block, returns a copy with the type, section and line that it has
     * in the complete document.
     */
    public Instance relocated(InstanceType inDocument, int inSection, long linesBefore) {
        return new Instance(id, inDocument, packed, inSection, linesBefore + line, column);
    }

    /**
     * Returns a copy with the records in alphabetical order if that makes it match the schema, and otherwise this
     * instance.
     */
    public Instance withSortedRecords() {
        InstanceType ordered = type.sortedType();
        if (ordered == null) {
            return this;
        }
        Map<String, int[]> spans = new HashMap<>();
        ValueCursor cursor = new ValueCursor().open(this);
        for (Part part : type.parts()) {
            int start = cursor.position();
            for (int i = 0; i < part.size(); i++) {
                cursor.skip();
            }
            spans.put(part.name(), new int[] {start, cursor.position() - start});
        }
        byte[] moved = new byte[packed.length];
        int size = 0;
        for (Part part : ordered.parts()) {
            int[] span = Objects.requireNonNull(spans.get(part.name()));
            System.arraycopy(packed, span[0], moved, size, span[1]);
            size += span[1];
        }
        return new Instance(id, ordered, moved, section, line, column);
    }

    public byte[] packed() {
        return packed;
    }
}
