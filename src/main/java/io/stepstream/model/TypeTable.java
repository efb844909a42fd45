package io.stepstream.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that is worked out once for each instance type of a document, such as its names as bytes. */
public final class TypeTable<T> {
    private final Function<InstanceType, T> derive;
    private final List<@Nullable T> entries = new ArrayList<>();

    public TypeTable(Function<InstanceType, T> derive) {
        this.derive = derive;
    }

    public T get(InstanceType type) {
        while (entries.size() <= type.index()) {
            entries.add(null);
        }
        T entry = entries.get(type.index());
        if (entry == null) {
            entry = derive.apply(type);
            entries.set(type.index(), entry);
        }
        return entry;
    }
}
