package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import java.util.ArrayList;
import java.util.List;

/** A named type, such as {@code TYPE label = STRING;}. Its underlying type is the one after the equals sign. */
public final class DefinedType implements Type {
    private final String name;
    private final int index;
    private final Declaration.Type syntax;
    private final Scope scope;
    private final List<DefinedType> specializations = new ArrayList<>(0);

    // Types refer to each other, so TypeResolver sets these two fields only after all types have been created.
    private Type underlying = this;
    private Type base = this;

    DefinedType(String name, int index, Declaration.Type syntax, Scope scope) {
        this.name = name;
        this.index = index;
        this.syntax = syntax;
        this.scope = scope;
    }

    public String name() {
        return name;
    }

    /** Returns the type's index in {@link Dictionary#types()}. */
    public int index() {
        return index;
    }

    /** Returns the underlying type. Unlike {@link #base()}, it may be another defined type. */
    public Type underlying() {
        return underlying;
    }

    @Override
    public Type base() {
        return base;
    }

    /** Returns the type's own WHERE rules. The rules of an underlying defined type apply too, but are not included. */
    public List<DomainRule> whereRules() {
        return syntax.where();
    }

    public Declaration.Type syntax() {
        return syntax;
    }

    /** Returns the schema that declares this type. */
    public Scope scope() {
        return scope;
    }

    @Override
    public String describe() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Returns the types that have this one as their underlying type. */
    List<DefinedType> specializations() {
        return specializations;
    }

    void setUnderlying(Type type) {
        underlying = type;
        if (type instanceof DefinedType general) {
            general.specializations.add(this);
        }
    }

    /** Computes {@link #base}. If the underlying type is a defined type, its base must be computed first. */
    void computeBase() {
        base = underlying.base();
    }
}
