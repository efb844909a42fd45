package io.stepstream.internal.store.instance;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What an instance is: its records as Part 21 has them, and the layout that names its values where they fit one.
 * {@link InstanceTypes} makes one for each that a document has, so that what follows from it is worked out once.
 */
public final class InstanceType {
    /** One record: an entity's lower-case name, and how many of the instance's values are its. */
    public record Part(String name, int size) {
        // Spelled out because the generated methods are linked at run time, which a short run would feel.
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
    private final @Nullable InstanceType inOrder;

    InstanceType(
            int index, List<Part> parts, boolean complex, @Nullable Layout layout, @Nullable InstanceType inOrder) {
        this.index = index;
        this.parts = List.copyOf(parts);
        this.complex = complex;
        this.layout = layout;
        this.inOrder = inOrder;
    }

    /** Counts from 0 within a document: a key for tables of what follows from the type. */
    public int index() {
        return index;
    }

    /** One part, unless the instance is complex. */
    public List<Part> parts() {
        return parts;
    }

    /** Whether Part 21 writes it as a list of records, even if of one. */
    public boolean complex() {
        return complex;
    }

    /** The slots that the values fill in order, or null where the schema does not know it or it does not fit. */
    public @Nullable Layout layout() {
        return layout;
    }

    /** The type with the same records in alphabetical order, where only their order keeps these from fitting. */
    public @Nullable InstanceType inOrder() {
        return inOrder;
    }

    /** The layout's name, or else the names of the records joined by '+'. */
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

    /** Whether one of its records is of the entity with this lower-case name, or of a subtype. */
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

    /** How many values an instance has, in all its records. */
    public int size() {
        int size = 0;
        for (Part part : parts) {
            size += part.size();
        }
        return size;
    }
}
