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

/**
 * Holds the declarations of all schemas of a dictionary, and resolves a name as each schema sees it (ISO 10303-11,
 * clauses 10 and 11).
 */
public final class SymbolTable {
    private final Map<String, Scope> scopes = new LinkedHashMap<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<String, Symbol> firstByName = new HashMap<>();

    /** The names that several schemas declare, or that AS introduces: only these need a search through the imports. */
    private final Set<String> scopedNames = new LinkedHashSet<>();

    private record SearchStep(Scope scope, String name, boolean onlyUsed) {}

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
                registerImport(anImport);
            }
        }
    }

    public static SchemaException declaredTwice(Identifier again, Identifier first) {
        return again.span()
                .error(again.text() + " is already declared at " + first.span().location());
    }

    private void declare(Symbol symbol) {
        Symbol earlier = symbol.scope().ownSymbols().put(symbol.name(), symbol);
        if (earlier != null) {
            throw declaredTwice(symbol.syntax().name(), earlier.syntax().name());
        }
        symbols.add(symbol);
        if (firstByName.putIfAbsent(symbol.name(), symbol) != null) {
            scopedNames.add(symbol.name());
        }
    }

    /**
     * Checks an import and records the names that it introduces with AS. A missing schema in REFERENCE FROM may hold
     * only functions, so it is not an error until one of its names is needed.
     */
    private void registerImport(SchemaSyntax.Import anImport) {
        Identifier schema = anImport.schema();
        if (anImport.use() && !scopes.containsKey(schema.text())) {
            throw schema.span()
                    .error("the schema " + schema.text() + " was not found: put its file in the same folder");
        }
        for (SchemaSyntax.Item item : anImport.items()) {
            if (!item.name().equals(item.localName())) {
                scopedNames.add(item.localName());
            }
        }
    }

    /** Returns all symbols, in source order. */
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

    /**
     * Looks up a name. If the scope neither declares nor imports it, the dictionary's first declaration of it is
     * returned.
     */
    @Nullable
    Symbol lookUp(Scope scope, String name) {
        Symbol visible = scopedNames.contains(name) ? findVisible(scope, name) : null;
        return visible != null ? visible : firstByName.get(name);
    }

    /**
     * Searches the scope and its imports, nearest first. Schemas may import each other. A schema exports what it
     * declares and what it imports with USE FROM, but not what it imports with REFERENCE FROM.
     */
    @Nullable
    Symbol findVisible(Scope scope, String name) {
        Set<String> seen = new HashSet<>();
        Deque<SearchStep> pending = new ArrayDeque<>();
        pending.add(new SearchStep(scope, name, false));
        while (!pending.isEmpty()) {
            SearchStep step = pending.remove();
            Symbol own = step.scope().ownSymbols().get(step.name());
            if (own != null) {
                return own;
            }
            for (SchemaSyntax.Import anImport : step.scope().syntax().imports()) {
                Scope from = scopes.get(anImport.schema().text());
                String there = anImport.use() || !step.onlyUsed() ? nameAtSource(anImport, step.name()) : null;
                if (from != null && there != null && seen.add(from.schema() + "." + there)) {
                    pending.add(new SearchStep(from, there, true));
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

    /** Returns a missing schema from which the scope may have meant to import the name, or null. */
    @Nullable
    String findMissingSchema(Scope scope, String name) {
        for (SchemaSyntax.Import anImport : scope.syntax().imports()) {
            if (!scopes.containsKey(anImport.schema().text()) && nameAtSource(anImport, name) != null) {
                return anImport.schema().text();
            }
        }
        return null;
    }
}
