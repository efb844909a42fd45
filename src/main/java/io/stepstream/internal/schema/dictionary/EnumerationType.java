package io.stepstream.internal.schema.dictionary;

import java.util.List;
import java.util.Set;

/** An ENUMERATION, with the items of the types that it is based on and of those that extend it. */
public final class EnumerationType implements Type {
    private final List<String> items;
    private final Set<String> itemSet;

    EnumerationType(Set<String> items) {
        this.items = List.copyOf(items);
        this.itemSet = items;
    }

    /** Returns the items in declaration order, which is also the order in which they compare. */
    public List<String> items() {
        return items;
    }

    public boolean has(String item) {
        return itemSet.contains(item);
    }

    @Override
    public String describe() {
        return "ENUMERATION OF (" + String.join(", ", items) + ")";
    }

    @Override
    public String toString() {
        return describe();
    }
}
