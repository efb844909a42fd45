package io.stepstream.internal.store.instance;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Caches a value that is computed once for each instance type of a document, such as the type's names as bytes. */
public final class PerTypeCache<T> {
    private final Function<InstanceType, T> derive;
    private @Nullable Object[] entries = new Object[64];

    public PerTypeCache(Function<InstanceType, T> derive) {
        this.derive = derive;
    }

    @SuppressWarnings("unchecked") // Only derived values are put there.
    public T get(InstanceType type) {
        Object known = type.index() < entries.length ? entries[type.index()] : null;
        return known != null ? (T) known : add(type);
    }

    private T add(InstanceType type) {
        T entry = derive.apply(type);
        if (type.index() >= entries.length) {
            entries = Arrays.copyOf(entries, 2 * type.index());
        }
        entries[type.index()] = entry;
        return entry;
    }
}
