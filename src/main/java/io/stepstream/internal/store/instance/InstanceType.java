package io.stepstream.internal.store.instance;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The type of an instance: its Part 21 records and, if they match the schema, the layout that names its values. A
 * simple instance has one record, and a complex instance has one for each of its entities.
 *
 * <p>{@link InstanceTypes} creates one object for each type in a document, so that whatever depends on the type is
 * computed only once.
 */
public final class InstanceType {
    /** One record: an entity's lower-case name, and how many of the instance's values belong to it. */
    public record Part(String name, int size) {
        // equals and hashCode are written out because a record's generated methods are linked at run time, which slows
        // down start-up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Part part && size == part.size && name.equals(part.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode() * 31 + size;
        }
    }

    private final int index;
    private final List<Part> parts;
    private final boolean complex;
    private final @Nullable Layout layout;
    private final @Nullable InstanceType sortedType;

    InstanceType(
            int index, List<Part> parts, boolean complex, @Nullable Layout layout, @Nullable InstanceType sortedType) {
        this.index = index;
        this.parts = List.copyOf(parts);
        this.complex = complex;
        this.layout = layout;
        this.sortedType = sortedType;
    }

    /** Returns the type's index within its document, counted from 0. It is the key of a {@link PerTypeCache}. */
    public int index() {
        return index;
    }

    /** Returns the records. There is exactly one unless the instance is complex. */
    public List<Part> parts() {
        return parts;
    }

    /** Returns whether Part 21 writes the instance as a list of records, even if the list has only one. */
    public boolean complex() {
        return complex;
    }

    /**
     * Returns the layout whose slots the values fill, or null if the records are unknown to the schema or do not match
     * it.
     */
    public @Nullable Layout layout() {
        return layout;
    }

    /**
     * Returns the type with the same records in alphabetical order if only their order keeps them from matching the
     * schema, and otherwise null.
     */
    public @Nullable InstanceType sortedType() {
        return sortedType;
    }

    /** Returns the layout's name, or else the names of the records joined by '+'. */
    public String name() {
        if (layout != null) {
            return layout.name();
        }
        StringJoiner names = new StringJoiner("+");
        for (Part part : parts) {
            names.add(part.name());
        }
        return names.toString();
    }

    /** Returns whether one of the records is of the entity with this lower-case name, or of a subtype. */
    public boolean isA(String name, Dictionary dictionary) {
        Entity wanted = dictionary.entity(name);
        if (layout != null) {
            return wanted != null && layout.isA(wanted);
        }
        for (Part part : parts) {
            Entity own = dictionary.entity(part.name());
            if (part.name().equals(name) || (own != null && wanted != null && own.isA(wanted))) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many values an instance has in all its records. */
    public int size() {
        int size = 0;
        for (Part part : parts) {
            size += part.size();
        }
        return size;
    }
}
