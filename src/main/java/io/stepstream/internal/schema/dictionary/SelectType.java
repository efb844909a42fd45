package io.stepstream.internal.schema.dictionary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT, which is EXPRESS's union type. It includes the members of the types that it is based on and of those that
 * extend it.
 */
public final class SelectType implements Type {
    private final List<Type> members;
    private final boolean entitiesOnly;

    /**
     * Computed on first use, since a file uses few of a schema's selects. A race is harmless: both threads compute the
     * same.
     */
    private volatile @Nullable Domain domain;

    private record Domain(
            List<Entity> entities,
            BitSet entityIndexes,
            List<DefinedType> valueTypes,
            Map<String, DefinedType> byName) {}

    SelectType(List<Type> members, boolean entitiesOnly) {
        this.members = members;
        this.entitiesOnly = entitiesOnly;
    }

    public List<Type> members() {
        return members;
    }

    /** Returns whether the select is declared GENERIC_ENTITY, so that only entities may be added to it. */
    public boolean entitiesOnly() {
        return entitiesOnly;
    }

    /** Returns the entities among its members and among those of nested selects. Their subtypes are accepted too. */
    public List<Entity> entities() {
        return domain().entities();
    }

    /**
     * Returns the defined types that a typed value, such as {@code LENGTH_MEASURE(2.)}, may name here: the members at
     * any depth, and the types that are defined in terms of them.
     */
    public List<DefinedType> valueTypes() {
        return domain().valueTypes();
    }

    public @Nullable DefinedType valueType(String name) {
        return domain().byName().get(name);
    }

    /** Returns whether an instance with this layout is a valid value of the select. */
    public boolean accepts(Layout layout) {
        return layout.hasAny(domain().entityIndexes());
    }

    private Domain domain() {
        Domain known = domain;
        if (known == null) {
            known = flatten();
            domain = known;
        }
        return known;
    }

    /** Collects the members of nested selects. Selects may contain each other, so each type is visited only once. */
    private Domain flatten() {
        List<Entity> entities = new ArrayList<>();
        BitSet indexes = new BitSet();
        Map<String, DefinedType> valueTypes = new LinkedHashMap<>();
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(members);
        while (!pending.isEmpty()) {
            Type type = pending.remove();
            if (!seen.add(type)) {
                continue;
            }
            if (type.base() instanceof SelectType nested) {
                pending.addAll(nested.members);
            } else if (type instanceof Entity entity) {
                entities.add(entity);
                indexes.set(entity.index());
            } else if (type.base() instanceof Entity entity) {
                pending.add(entity);
            } else if (type instanceof DefinedType defined) {
                valueTypes.put(defined.name(), defined);
                pending.addAll(defined.specializations());
            }
        }
        return new Domain(List.copyOf(entities), indexes, List.copyOf(valueTypes.values()), valueTypes);
    }

    @Override
    public String describe() {
        List<String> names = new ArrayList<>();
        for (Type member : members) {
            names.add(member.describe());
        }
        return "SELECT (" + String.join(", ", names) + ")";
    }

    @Override
    public String toString() {
        return describe();
    }
}
