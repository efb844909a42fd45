package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import java.util.ArrayList;
import java.util.List;

/** A type that a TYPE declaration names. */
public final class DefinedType implements Type {
    private final String name;
    private final int index;
    private final Declaration.Type syntax;
    private final Scope scope;
    private final List<DefinedType> specializations = new ArrayList<>(0);

    // Each is the type itself until the compiler has set it: types refer to each other, so all must exist first.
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

    /** Its place in {@link Dictionary#types()}. */
    public int index() {
        return index;
    }

    public Type underlying() {
        return underlying;
    }

    @Override
    public Type base() {
        return base;
    }

    /** Its own rules. Those of an underlying defined type hold too. */
    public List<DomainRule> where() {
        return syntax.where();
    }

    public Declaration.Type syntax() {
        return syntax;
    }

    /** The schema that declares it. */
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

    /** The types whose underlying type this is. */
    List<DefinedType> specializations() {
        return specializations;
    }

    void setUnderlying(Type type) {
        underlying = type;
        if (type instanceof DefinedType general) {
            general.specializations.add(this);
        }
    }

    /** To be called after it was called on the underlying type. */
    void settleBase() {
        base = underlying.base();
    }
}
