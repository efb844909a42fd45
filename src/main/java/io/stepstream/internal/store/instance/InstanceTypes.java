package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.store.instance.InstanceType.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of the instance types in one document. A type that matches the dictionary is bound to its layout. */
public final class InstanceTypes {
    private final Dictionary dictionary;
    private final Limits limits;
    private final IdentityHashMap<Layout, InstanceType> byLayout = new IdentityHashMap<>();
    private final Map<List<Part>, InstanceType> simple = new HashMap<>();
    private final Map<List<Part>, InstanceType> complex = new HashMap<>();
    private InstanceType[] byIndex = {};
    private int count;
    private long partCount;

    public InstanceTypes(Dictionary dictionary, Limits limits) {
        this.dictionary = dictionary;
        this.limits = limits;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** Returns all types that have been created so far, each at its index. */
    public List<InstanceType> all() {
        return List.of(Arrays.copyOf(byIndex, count));
    }

    public InstanceType get(int index) {
        return byIndex[index];
    }

    /** Returns the type of an instance that has a value for each slot of the layout. */
    public InstanceType of(Layout layout) {
        InstanceType type = byLayout.get(layout);
        if (type == null) {
            type = add(partsOf(layout), layout.complex(), layout, null);
            byLayout.put(layout, type);
        }
        return type;
    }

    /** Returns the type of an instance with these records. It has a layout only if the records match one. */
    public InstanceType of(List<Part> parts, boolean isComplex) {
        Map<List<Part>, InstanceType> known = isComplex ? complex : simple;
        InstanceType type = known.get(parts);
        if (type == null) {
            type = bind(parts, isComplex);
            known.put(List.copyOf(parts), type);
        }
        return type;
    }

    /**
     * Returns the layout that records with these names should match, or null if the dictionary lacks one of the names.
     */
    public @Nullable Layout layoutFor(List<Part> parts, boolean isComplex) {
        List<Entity> entities = new ArrayList<>();
        for (Part part : parts) {
            Entity entity = dictionary.entity(part.name());
            if (entity == null) {
                return null;
            }
            entities.add(entity);
        }
        return isComplex ? dictionary.complexLayout(entities) : dictionary.layout(entities.get(0));
    }

    /** Returns the records that Part 21 writes for a layout. */
    public static List<Part> partsOf(Layout layout) {
        if (!layout.complex()) {
            return List.of(new Part(layout.name(), layout.slots().size()));
        }
        List<Part> parts = new ArrayList<>();
        for (Entity entity : layout.entities()) {
            parts.add(new Part(entity.name(), entity.explicitAttributes().size()));
        }
        return parts;
    }

    private InstanceType bind(List<Part> parts, boolean isComplex) {
        Layout layout = layoutFor(parts, isComplex);
        if (layout == null) {
            return add(parts, isComplex, null, null);
        }
        List<Part> expected = partsOf(layout);
        if (expected.equals(parts)) {
            return of(layout);
        }
        boolean reordered = expected.size() == parts.size() && new HashSet<>(parts).containsAll(expected);
        return add(parts, isComplex, null, reordered ? of(layout) : null);
    }

    private InstanceType add(
            List<Part> parts, boolean isComplex, @Nullable Layout layout, @Nullable InstanceType sortedType) {
        partCount += parts.size();
        if (partCount > limits.get(Limit.TYPES)) {
            throw limits.exceeded(Limit.TYPES);
        }
        InstanceType type = new InstanceType(count++, parts, isComplex, layout, sortedType);
        if (byIndex.length < count) {
            byIndex = Arrays.copyOf(byIndex, 2 * count);
        }
        byIndex[type.index()] = type;
        return type;
    }
}
