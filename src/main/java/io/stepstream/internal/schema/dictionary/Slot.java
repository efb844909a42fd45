package io.stepstream.internal.schema.dictionary;

import java.util.ArrayList;
import java.util.List;

/**
 * The position of one explicit attribute in a {@link Layout}, with all redeclarations by the layout's entities applied.
 */
public final class Slot {
    private final int index;
    private final String name;
    private final Attribute attribute;
    private final List<Type> types;
    private final List<Type> restrictions;
    private final Type type;
    private final boolean optional;
    private final boolean derived;

    /** Creates a slot from those declarations of its attribute that no other entity of the layout redeclares. */
    Slot(int index, String name, List<Attribute> mostSpecific) {
        this.index = index;
        this.name = name;
        this.attribute = mostSpecific.get(0).original();
        List<Type> sameEncoding = new ArrayList<>();
        List<Type> otherEncoding = new ArrayList<>();
        for (Type redeclared : typesOf(mostSpecific)) {
            (hasSameEncoding(attribute.type(), redeclared) ? sameEncoding : otherEncoding).add(redeclared);
        }
        this.types = sameEncoding.isEmpty() ? List.of(attribute.type()) : List.copyOf(sameEncoding);
        this.restrictions = List.copyOf(otherEncoding);
        this.type = types.get(0);
        boolean allOptional = true;
        boolean anyDerived = false;
        for (Attribute declaration : mostSpecific) {
            allOptional &= declaration.optional();
            anyDerived |= declaration.kind() == Attribute.Kind.DERIVED;
        }
        this.optional = allOptional && attribute.optional();
        this.derived = anyDerived;
    }

    private static List<Type> typesOf(List<Attribute> declarations) {
        if (declarations.size() == 1) {
            return List.of(declarations.get(0).type());
        }
        List<Type> types = new ArrayList<>();
        for (Attribute declaration : declarations) {
            Type type = declaration.type();
            if (types.stream().noneMatch(known -> implies(known, type))) {
                types.removeIf(known -> implies(type, known));
                types.add(type);
            }
        }
        return List.copyOf(types);
    }

    private static boolean hasSameEncoding(Type declared, Type redeclared) {
        Type wide = declared.base();
        Type narrow = redeclared.base();
        if (wide instanceof AggregateType outer && narrow instanceof AggregateType inner) {
            return hasSameEncoding(outer.member(), inner.member());
        } else if (wide instanceof SimpleType number && narrow instanceof SimpleType integer) {
            return number.kind() == integer.kind() || integer.kind() != SimpleType.Kind.INTEGER;
        }
        return !(wide instanceof SelectType) || narrow instanceof SelectType || narrow instanceof Entity;
    }

    private static boolean implies(Type narrow, Type wide) {
        if (narrow instanceof Entity subtype && wide instanceof Entity supertype) {
            return subtype.isA(supertype);
        }
        return narrow.describe().equals(wide.describe());
    }

    public int index() {
        return index;
    }

    /** Returns the attribute's first declaration. */
    public Attribute attribute() {
        return attribute;
    }

    /**
     * Returns the attribute's name after any RENAMED, or {@code entity.name} if two slots of the layout share the name.
     */
    public String name() {
        return name;
    }

    /** Returns the type that determines how a value is written, which is the first of {@link #types()}. */
    public Type type() {
        return type;
    }

    /**
     * Returns the types that a value must match. There are several only if sibling entities both redeclare the
     * attribute.
     */
    public List<Type> types() {
        return types;
    }

    /**
     * Returns the redeclared types whose values would be written differently: an INTEGER that was a NUMBER, or one
     * member of what was a select. In Part 21 a redeclaration never changes the encoding, so these types only restrict
     * the values of {@link #type()}.
     */
    public List<Type> restrictions() {
        return restrictions;
    }

    public boolean optional() {
        return optional;
    }

    /**
     * Returns whether an entity of the layout redeclares the attribute under DERIVE, so that Part 21 has {@code *}
     * here.
     */
    public boolean derived() {
        return derived;
    }

    @Override
    public String toString() {
        return name;
    }
}
