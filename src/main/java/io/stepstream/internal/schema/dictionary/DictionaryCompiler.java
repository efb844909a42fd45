package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the syntax of some schemas into entities and types that refer to each other. */
public final class DictionaryCompiler {
    private final SymbolTable symbols;
    private final List<Entity> entities = new ArrayList<>();
    private final List<DefinedType> types = new ArrayList<>();

    private DictionaryCompiler(SchemaSet schemas) {
        symbols = new SymbolTable(schemas.schemas());
        for (Map.Entry<String, Symbol> entry :
                namedTypes(symbols.scope(schemas.name())).entrySet()) {
            declare(entry.getKey(), entry.getValue());
        }
        TypeResolver.resolve(types);
        EntityResolver.resolve(entities, symbols.symbols());
    }

    /** Compiles a dictionary and computes its id, which has the fingerprint and the given edition. */
    public static Dictionary compileWithFingerprint(SchemaSet schemas, @Nullable String edition) {
        DictionaryCompiler compiler = new DictionaryCompiler(schemas);
        String fingerprint = DictionaryFingerprint.of(compiler.entities, compiler.types);
        return compiler.dictionary(new DictionaryId(schemas.name(), edition, null, fingerprint));
    }

    /** Compiles a dictionary whose id is already known: a built-in or a stored one. */
    public static Dictionary compile(SchemaSet schemas, DictionaryId id) {
        return new DictionaryCompiler(schemas).dictionary(id);
    }

    private Dictionary dictionary(DictionaryId id) {
        return new Dictionary(id, entities, types, symbols);
    }

    /**
     * Assigns to each entity and type the name that it has in a STEP file. That is its name in the root schema, which
     * an import with AS may have changed. If two schemas declare the same name, the second is prefixed with its
     * schema's name.
     */
    private Map<String, Symbol> namedTypes(@Nullable Scope root) {
        Map<String, Symbol> byName = new TreeMap<>();
        Set<Symbol> named = new HashSet<>();
        for (String name : symbols.scopedNames()) {
            Symbol symbol = root == null ? null : symbols.findVisible(root, name);
            if (symbol != null && symbol.isNamedType() && named.add(symbol)) {
                byName.put(name, symbol);
            }
        }
        List<Symbol> displaced = new ArrayList<>();
        for (Symbol symbol : symbols.symbols()) {
            if (symbol.isNamedType() && !named.contains(symbol) && byName.putIfAbsent(symbol.name(), symbol) != null) {
                displaced.add(symbol);
            }
        }
        for (Symbol symbol : displaced) {
            String name = symbol.name();
            do {
                name = symbol.scope().schema() + "_" + name;
            } while (byName.putIfAbsent(name, symbol) != null);
        }
        return byName;
    }

    private void declare(String name, Symbol symbol) {
        if (symbol.syntax() instanceof Declaration.Entity syntax) {
            Entity entity = new Entity(name, entities.size(), syntax, symbol.scope());
            entities.add(entity);
            symbol.setType(entity);
        } else if (symbol.syntax() instanceof Declaration.Type syntax) {
            DefinedType type = new DefinedType(name, types.size(), syntax, symbol.scope());
            types.add(type);
            symbol.setType(type);
        }
    }
}
