package io.stepstream.internal.format.part21;

import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name that the file uses, which remembers the instance type that it stood for last. */
final class Keyword {
    /** In lower case. */
    final String name;

    private @Nullable InstanceType cachedType;
    private int cachedValueCount;

    Keyword(String name) {
        this.name = name;
    }

    /** The type of a simple instance with this name and so many values. */
    InstanceType type(InstanceTypes types, int count) {
        InstanceType known = cachedType;
        if (known == null || cachedValueCount != count) {
            known = types.of(List.of(new InstanceType.Part(name, count)), false);
            cachedType = known;
            cachedValueCount = count;
        }
        return known;
    }
}
