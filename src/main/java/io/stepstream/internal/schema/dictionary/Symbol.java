package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import org.jspecify.annotations.Nullable;

/** A declaration of a schema, as names refer to it. */
final class Symbol {
    private final Declaration syntax;
    private final Scope scope;
    private @Nullable Type type;

    Symbol(Declaration syntax, Scope scope) {
        this.syntax = syntax;
        this.scope = scope;
    }

    Declaration syntax() {
        return syntax;
    }

    Scope scope() {
        return scope;
    }

    String name() {
        return syntax.name().text();
    }

    /** Whether it is what the standard calls a named type: an entity or a defined type. */
    boolean isNamedType() {
        return syntax instanceof Declaration.Entity || syntax instanceof Declaration.Type;
    }

    /** What a named type compiles to. */
    @Nullable
    Type type() {
        return type;
    }

    void setType(Type compiled) {
        type = compiled;
    }
}
