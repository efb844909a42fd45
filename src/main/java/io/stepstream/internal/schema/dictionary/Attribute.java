package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.AttributeSyntax;
import org.jspecify.annotations.Nullable;

/** One declaration of an attribute: the first, or a subtype's redeclaration of it. */
public final class Attribute {

    public enum Kind {
        EXPLICIT,
        DERIVED,
        INVERSE
    }

    private final Entity owner;
    private final AttributeSyntax syntax;
    private final Type type;
    private final Attribute original;
    private @Nullable Attribute forward;

    Attribute(Entity owner, AttributeSyntax syntax, Type type, @Nullable Attribute redeclared) {
        this.owner = owner;
        this.syntax = syntax;
        this.type = type;
        this.original = redeclared == null ? this : redeclared.original;
    }

    public String name() {
        return syntax.name().text();
    }

    public Entity owner() {
        return owner;
    }

    public Type type() {
        return type;
    }

    public boolean optional() {
        return syntax instanceof AttributeSyntax.Explicit explicit && explicit.optional();
    }

    public Kind kind() {
        if (syntax instanceof AttributeSyntax.Explicit) {
            return Kind.EXPLICIT;
        }
        return syntax instanceof AttributeSyntax.Derived ? Kind.DERIVED : Kind.INVERSE;
    }

    public boolean isRedeclaration() {
        return original != this;
    }

    /** Returns the attribute's first declaration, which is this object unless it is a redeclaration. */
    public Attribute original() {
        return original;
    }

    /** For an inverse attribute, returns the first declaration of the attribute that it is the inverse of. */
    public @Nullable Attribute forward() {
        return forward;
    }

    /** Returns the syntax, which has the expression of a derived attribute and the message of an inverse one. */
    public AttributeSyntax syntax() {
        return syntax;
    }

    /** Returns the name with its entity, as in {@code product.name}. */
    public String qualifiedName() {
        return owner.name() + "." + name();
    }

    @Override
    public String toString() {
        return qualifiedName();
    }

    void setForward(Attribute attribute) {
        forward = attribute.original;
    }
}
