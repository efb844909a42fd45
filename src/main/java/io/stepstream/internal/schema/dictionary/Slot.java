package io.stepstream.internal.schema.dictionary;

import java.util.ArrayList;
import java.util.List;

/** The place of one explicit attribute in a {@link Layout}, with all that the layout's entities redeclare about it. */
public final class Slot {
    private final int index;
    private final String name;
    private final Attribute attribute;
    private final List<Type> types;
    private final List<Type> restrictions;
    private final Type type;
    private final boolean optional;
    private final boolean derived;

    /** Takes the declarations that no other entity of the layout redeclares. */
    Slot(int index, String name, List<Attribute> narrowest) {
        this.index = index;
        this.name = name;
        this.attribute = narrowest.get(0).original();
        List<Type> alike = new ArrayList<>();
        List<Type> otherwise = new ArrayList<>();
        for (Type redeclared : typesOf(narrowest)) {
            (isWrittenAlike(attribute.type(), redeclared) ? alike : otherwise).add(redeclared);
        }
        this.types = alike.isEmpty() ? List.of(attribute.type()) : List.copyOf(alike);
        this.restrictions = List.copyOf(otherwise);
        this.type = types.get(0);
        boolean allOptional = true;
        boolean anyDerived = false;
        for (Attribute declaration : narrowest) {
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

    private static boolean isWrittenAlike(Type declared, Type redeclared) {
        Type wide = declared.base();
        Type narrow = redeclared.base();
        if (wide instanceof AggregateType outer && narrow instanceof AggregateType inner) {
            return isWrittenAlike(outer.member(), inner.member());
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

    /** The first declaration. */
    public Attribute attribute() {
        return attribute;
    }

    /** The name after RENAMED; {@code entity.name} where two slots of the layout share a name. */
    public String name() {
        return name;
    }

    /** The type by which a value is written: the first of {@link #types()}. */
    public Type type() {
        return type;
    }

    /** All that a value must fit. There are several only where sibling entities both redeclare the attribute. */
    public List<Type> types() {
        return types;
    }

    /**
     * The redeclared types whose own values are written otherwise: an INTEGER that was a NUMBER, or one member of what
     * was a select. In Part 21 a redeclaration never changes the encoding, so these only restrict {@link #type()}.
     */
    public List<Type> restrictions() {
        return restrictions;
    }

    public boolean optional() {
        return optional;
    }

    /** Whether an entity of the layout redeclares it under DERIVE, so that Part 21 has {@code *} here. */
    public boolean derived() {
        return derived;
    }

    @Override
    public String toString() {
        return name;
    }
}
