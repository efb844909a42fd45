package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Scope;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Creates and resolves the qualified names, such as {@code 'SCHEMA.ENTITY'}, that TYPEOF and ROLESOF return and that
 * USEDIN takes (15.20, 15.25, 15.26).
 */
public final class TypeNames {
    /**
     * An attribute through which instances of an entity refer to others. The entity may have inherited the attribute.
     */
    public record Role(Entity entity, Attribute attribute) {}

    private static final int MAX_CACHED_NAMES = 1 << 14;

    private final Dictionary dictionary;
    private final Map<Type, List<DefinedType>> selectsByMember = new HashMap<>();
    private final Map<DefinedType, AggregateValue> namesByType = new HashMap<>();
    private final Map<String, String> canonical = new HashMap<>();

    public TypeNames(Dictionary dictionary) {
        this.dictionary = dictionary;
        for (DefinedType type : dictionary.types()) {
            if (type.base() instanceof SelectType select) {
                for (Type member : select.members()) {
                    selectsByMember
                            .computeIfAbsent(member, key -> new ArrayList<>())
                            .add(type);
                }
            }
        }
    }

    /** Returns TYPEOF: the names of the value's types, including its supertypes and the selects that contain them. */
    public AggregateValue of(@Nullable Object value) {
        if (value instanceof EntityValue instance) {
            RuntimeType runtimeType = instance.runtimeType();
            if (runtimeType.typeNames == null) {
                runtimeType.typeNames = AggregateValue.ofTypeNames(withSelects(runtimeType.entities()), this);
            }
            return runtimeType.typeNames;
        }
        MemberList names = value instanceof DefinedValue typed
                ? namesByType.computeIfAbsent(typed.type(), this::ofDefined).copyMembers()
                : new MemberList(3);
        simpleNames(RuntimeValues.unwrap(value)).forEach(names::add);
        return AggregateValue.ofTypeNames(names, this);
    }

    public String nameOf(Entity entity) {
        return qualified(entity.scope(), entity.name());
    }

    /**
     * Returns a type's name as {@link #of} writes it. A type may be named through any schema that imports it. A long
     * form (several schemas merged into one) often still uses the names of the original schemas, so a prefix that names
     * no known schema is ignored.
     */
    String canonical(String name) {
        String known = canonical.get(name);
        if (known == null) {
            Type type = findType(name);
            known = type == null ? name : nameOf(type);
            if (canonical.size() < MAX_CACHED_NAMES) {
                canonical.put(name, known);
            }
        }
        return known;
    }

    public @Nullable Type findType(String qualified) {
        String lower = ValueSyntax.lowerCase(qualified);
        int dot = lower.indexOf('.');
        if (dot < 0) {
            return null;
        }
        String name = lower.substring(dot + 1);
        Scope scope = dictionary.scope(lower.substring(0, dot));
        Type type = scope == null ? null : scope.entity(name) != null ? scope.entity(name) : scope.type(name);
        return type != null ? type : dictionary.entity(name) != null ? dictionary.entity(name) : dictionary.type(name);
    }

    /** Resolves {@code 'SCHEMA.ENTITY.ATTRIBUTE'}. Returns null if there is no such attribute. */
    public @Nullable Role findRole(String qualified) {
        int dot = qualified.lastIndexOf('.');
        if (dot > 0 && findType(qualified.substring(0, dot)) instanceof Entity entity) {
            Attribute attribute = entity.attribute(ValueSyntax.lowerCase(qualified.substring(dot + 1)));
            return attribute == null ? null : new Role(entity, attribute.original());
        }
        return null;
    }

    private String nameOf(Type type) {
        return type instanceof DefinedType defined ? qualified(defined.scope(), defined.name()) : nameOf((Entity) type);
    }

    private String qualified(Scope scope, String name) {
        return ValueSyntax.upperCase((dictionary.builtIn() ? dictionary.name() : scope.schema()) + "." + name);
    }

    private AggregateValue ofDefined(DefinedType type) {
        List<Type> lineage = new ArrayList<>();
        for (Type next = type; next instanceof DefinedType defined; next = defined.underlying()) {
            lineage.add(defined);
        }
        return AggregateValue.ofTypeNames(withSelects(lineage), this);
    }

    private MemberList withSelects(List<? extends Type> types) {
        Set<Type> seen = new HashSet<>(types);
        List<Type> all = new ArrayList<>(types);
        MemberList names = new MemberList(all.size());
        for (int i = 0; i < all.size(); i++) {
            names.addIfAbsent(nameOf(all.get(i)));
            for (DefinedType select : selectsByMember.getOrDefault(all.get(i), List.of())) {
                if (seen.add(select)) {
                    all.add(select);
                }
            }
        }
        return names;
    }

    private static List<String> simpleNames(@Nullable Object value) {
        if (value instanceof Long) {
            return List.of("INTEGER", "REAL", "NUMBER");
        } else if (value instanceof Double) {
            return List.of("REAL", "NUMBER");
        } else if (value instanceof Logical logical) {
            return logical == Logical.UNKNOWN ? List.of("LOGICAL") : List.of("BOOLEAN", "LOGICAL");
        } else if (value instanceof AggregateValue aggregate) {
            return aggregate.isSet()
                    ? List.of("SET", "BAG")
                    : List.of(aggregate.kind().name());
        }
        return value instanceof String
                ? List.of("STRING")
                : value instanceof BinaryValue ? List.of("BINARY") : List.of();
    }
}
