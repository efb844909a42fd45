package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import org.jspecify.annotations.Nullable;

/** An entry of the {@link SymbolTable}: a declaration and the schema that declares it. */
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

    /** Returns whether this is what the standard calls a named type: an entity or a defined type. */
    boolean isNamedType() {
        return syntax instanceof Declaration.Entity || syntax instanceof Declaration.Type;
    }

    /** Returns the compiled entity or defined type, or null for any other declaration. */
    @Nullable
    Type type() {
        return type;
    }

    void setType(Type compiled) {
        type = compiled;
    }
}
