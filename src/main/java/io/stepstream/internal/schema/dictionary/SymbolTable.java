package io.stepstream.internal.schema.dictionary;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.SchemaSyntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of all the schemas of a dictionary, and what a name means in each schema (clauses 10 and 11). */
public final class SymbolTable {
    private final Map<String, Scope> scopes = new LinkedHashMap<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<String, Symbol> firstByName = new HashMap<>();

    /** The names that several schemas declare, or that AS introduces: only these need a search through the imports. */
    private final Set<String> scopedNames = new LinkedHashSet<>();

    private record Step(Scope scope, String name, boolean onlyUsed) {}

    SymbolTable(List<SchemaSyntax> schemas) {
        for (SchemaSyntax schema : schemas) {
            Scope scope = new Scope(schema, this);
            Scope earlier = scopes.put(schema.name().text(), scope);
            if (earlier != null) {
                throw declaredTwice(schema.name(), earlier.syntax().name());
            }
            for (Declaration declaration : schema.declarations()) {
                declare(new Symbol(declaration, scope));
            }
        }
        for (SchemaSyntax schema : schemas) {
            for (SchemaSyntax.Import anImport : schema.imports()) {
                note(anImport);
            }
        }
    }

    public static SchemaException declaredTwice(Identifier again, Identifier first) {
        return again.span()
                .fault(again.text() + " is already declared at " + first.span().place());
    }

    private void declare(Symbol symbol) {
        Symbol earlier = symbol.scope().own().put(symbol.name(), symbol);
        if (earlier != null) {
            throw declaredTwice(symbol.syntax().name(), earlier.syntax().name());
        }
        symbols.add(symbol);
        if (firstByName.putIfAbsent(symbol.name(), symbol) != null) {
            scopedNames.add(symbol.name());
        }
    }

    /** A missing schema that is only referenced may hold nothing but functions, so it is no error until it is needed. */
    private void note(SchemaSyntax.Import anImport) {
        Identifier schema = anImport.schema();
        if (anImport.use() && !scopes.containsKey(schema.text())) {
            throw schema.span()
                    .fault("the schema " + schema.text() + " was not found: put its file in the same folder");
        }
        for (SchemaSyntax.Item item : anImport.items()) {
            if (!item.name().equals(item.localName())) {
                scopedNames.add(item.localName());
            }
        }
    }

    /** In the order of the text. */
    List<Symbol> symbols() {
        return symbols;
    }

    Collection<Scope> scopes() {
        return scopes.values();
    }

    @Nullable
    Scope scope(String schema) {
        return scopes.get(schema);
    }

    Set<String> scopedNames() {
        return scopedNames;
    }

    /** A name that the scope does not import still means the dictionary's first declaration of it. */
    @Nullable
    Symbol lookUp(Scope scope, String name) {
        Symbol visible = scopedNames.contains(name) ? visible(scope, name) : null;
        return visible != null ? visible : firstByName.get(name);
    }

    /**
     * Follows the imports, nearest first; schemas may import each other. A schema passes on what it declares and what
     * it USEs, but not what it only REFERENCEs.
     */
    @Nullable
    Symbol visible(Scope scope, String name) {
        Set<String> seen = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>();
        pending.add(new Step(scope, name, false));
        while (!pending.isEmpty()) {
            Step step = pending.remove();
            Symbol own = step.scope().own().get(step.name());
            if (own != null) {
                return own;
            }
            for (SchemaSyntax.Import anImport : step.scope().syntax().imports()) {
                Scope from = scopes.get(anImport.schema().text());
                String there = anImport.use() || !step.onlyUsed() ? nameAtSource(anImport, step.name()) : null;
                if (from != null && there != null && seen.add(from.schema() + "." + there)) {
                    pending.add(new Step(from, there, true));
                }
            }
        }
        return null;
    }

    private static @Nullable String nameAtSource(SchemaSyntax.Import anImport, String localName) {
        for (SchemaSyntax.Item item : anImport.items()) {
            if (item.localName().equals(localName)) {
                return item.name();
            }
        }
        return anImport.items().isEmpty() ? localName : null;
    }

    /** A missing schema from which the scope may have meant to take the name. */
    @Nullable
    String missingSource(Scope scope, String name) {
        for (SchemaSyntax.Import anImport : scope.syntax().imports()) {
            if (!scopes.containsKey(anImport.schema().text()) && nameAtSource(anImport, name) != null) {
                return anImport.schema().text();
            }
        }
        return null;
    }
}
