package io.stepstream.internal.schema.dictionary;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.express.TypeSyntax;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks up names as one schema of a dictionary sees them: its own, the imported and the renamed ones. */
public final class Scope {
    private final SchemaSyntax syntax;
    private final SymbolTable table;
    private final Map<String, Symbol> ownSymbols = new HashMap<>();

    Scope(SchemaSyntax syntax, SymbolTable table) {
        this.syntax = syntax;
        this.table = table;
    }

    /** Returns the schema's name. The functions TYPEOF and USEDIN use it as a prefix of the names that it declares. */
    public String schema() {
        return syntax.name().text();
    }

    public SchemaSyntax syntax() {
        return syntax;
    }

    public @Nullable Entity entity(String name) {
        return namedType(name) instanceof Entity entity ? entity : null;
    }

    public @Nullable DefinedType type(String name) {
        return namedType(name) instanceof DefinedType type ? type : null;
    }

    public @Nullable ScopedDeclaration<Declaration.Function> function(String name) {
        return findDeclaration(name, Declaration.Function.class);
    }

    public @Nullable ScopedDeclaration<Declaration.Procedure> procedure(String name) {
        return findDeclaration(name, Declaration.Procedure.class);
    }

    public @Nullable ScopedDeclaration<Declaration.Constant> constant(String name) {
        return findDeclaration(name, Declaration.Constant.class);
    }

    /**
     * Resolves the type of an attribute, parameter, variable or constant.
     *
     * @throws SchemaException if it names a type that no schema declares
     */
    public Type resolve(TypeSyntax type) {
        if (type instanceof TypeSyntax.Named named) {
            return requireType(named.name());
        }
        if (type instanceof TypeSyntax.Simple simple) {
            Expression width = simple.width();
            int value = width == null ? -1 : ConstantFolder.fold(width, this).orElse(-1);
            return new SimpleType(SimpleType.Kind.valueOf(simple.kind().name()), Math.max(-1, value), simple.fixed());
        }
        if (type instanceof TypeSyntax.Aggregate aggregate) {
            AggregateType.Kind kind =
                    AggregateType.Kind.valueOf(aggregate.kind().name());
            return new AggregateType(aggregate, kind, resolve(aggregate.member()), this);
        }
        if (type instanceof TypeSyntax.Generic generic) {
            return new GenericType(generic.entityOnly(), generic.label());
        }
        throw new IllegalArgumentException("an enumeration or a select is reached through its defined type");
    }

    Type requireType(Identifier name) {
        Type type = namedType(name.text());
        if (type == null) {
            throw unresolvedName("a type or an entity", name);
        }
        return type;
    }

    Entity requireEntity(Identifier name) {
        Entity entity = entity(name.text());
        if (entity == null) {
            throw unresolvedName("an entity", name);
        }
        return entity;
    }

    Map<String, Symbol> ownSymbols() {
        return ownSymbols;
    }

    private @Nullable Type namedType(String name) {
        Symbol symbol = table.lookUp(this, name);
        return symbol == null ? null : symbol.type();
    }

    private <D extends Declaration> @Nullable ScopedDeclaration<D> findDeclaration(String name, Class<D> kind) {
        Symbol symbol = table.lookUp(this, name);
        return symbol != null && kind.isInstance(symbol.syntax())
                ? new ScopedDeclaration<>(kind.cast(symbol.syntax()), symbol.scope())
                : null;
    }

    private SchemaException unresolvedName(String expected, Identifier name) {
        if (table.lookUp(this, name.text()) != null) {
            return name.span().error(name.text() + " is not " + expected);
        }
        String missing = table.findMissingSchema(this, name.text());
        return name.span()
                .error("expected " + expected + ", but " + name.text() + " is not declared"
                        + (missing == null ? "" : "; the schema " + missing + " was not found"));
    }

    @Override
    public String toString() {
        return schema();
    }
}
