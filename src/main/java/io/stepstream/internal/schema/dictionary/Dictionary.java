package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.express.SourceText;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The entities, types and rules of a schema, or of several that import each other, with every name resolved. */
public final class Dictionary {
    private final DictionaryId id;
    private final List<Entity> entities;
    private final List<DefinedType> types;
    private final SymbolTable symbols;
    private final Map<String, Entity> entitiesByName = new HashMap<>();
    private final Map<String, DefinedType> typesByName = new HashMap<>();
    private final Map<Entity, Layout> simpleLayouts = new ConcurrentHashMap<>();

    /**
     * The cache of complex layouts. It is weak because input can name any number of combinations. Only its layout holds
     * a key strongly, so an entry stays exactly as long as the layout is in use, and no combination ever has two
     * layouts.
     */
    private final Map<BitSet, WeakReference<Layout>> complexLayouts = new WeakHashMap<>();

    Dictionary(DictionaryId id, List<Entity> entities, List<DefinedType> types, SymbolTable symbols) {
        this.id = id;
        this.entities = List.copyOf(entities);
        this.types = List.copyOf(types);
        this.symbols = symbols;
        for (Entity entity : entities) {
            entitiesByName.put(entity.name(), entity);
        }
        for (DefinedType type : types) {
            typesByName.put(type.name(), type);
        }
    }

    /**
     * Compiles all the schemas in a text into one dictionary. Its id has no edition, which only the catalog detects.
     *
     * @throws SchemaException if the text is invalid
     */
    public static Dictionary compile(String fileName, String expressText) {
        List<SchemaSyntax> schemas = ExpressParser.parse(new SourceText(fileName, expressText));
        return DictionaryCompiler.compileWithFingerprint(
                SchemaSet.of(schemas, schemas.get(0).name().text()), null);
    }

    public DictionaryId id() {
        return id;
    }

    public String name() {
        return id.name();
    }

    public boolean builtIn() {
        return id.version() != null;
    }

    /** Returns the entities, sorted by name. */
    public List<Entity> entities() {
        return entities;
    }

    /** Returns the defined types, sorted by name. */
    public List<DefinedType> types() {
        return types;
    }

    public @Nullable Entity entity(String name) {
        return entitiesByName.get(name);
    }

    public @Nullable DefinedType type(String name) {
        return typesByName.get(name);
    }

    /** Returns the schemas that the dictionary consists of. */
    public List<Scope> scopes() {
        return List.copyOf(symbols.scopes());
    }

    public @Nullable Scope scope(String schema) {
        return symbols.scope(schema);
    }

    /** Returns the global rules, in source order. */
    public List<ScopedDeclaration<Declaration.Rule>> rules() {
        List<ScopedDeclaration<Declaration.Rule>> rules = new ArrayList<>();
        for (Symbol symbol : symbols.symbols()) {
            if (symbol.syntax() instanceof Declaration.Rule rule) {
                rules.add(new ScopedDeclaration<>(rule, symbol.scope()));
            }
        }
        return List.copyOf(rules);
    }

    /**
     * Returns the layout of a simple instance of this entity. Part 21 writes it as one record, and calls that the
     * internal mapping.
     */
    public Layout layout(Entity entity) {
        Layout layout = simpleLayouts.get(entity);
        if (layout != null) {
            return layout;
        }
        Layout created = new Layout(entity.lineageIndexes(), false, entities);
        Layout existing = simpleLayouts.putIfAbsent(entity, created);
        return existing == null ? created : existing;
    }

    /**
     * Returns the layout of a complex instance of these entities and their supertypes. Part 21 writes it as one record
     * for each entity, and calls that the external mapping.
     */
    public Layout complexLayout(Collection<Entity> members) {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("an instance is of at least one entity");
        }
        BitSet indexes = new BitSet();
        for (Entity member : members) {
            indexes.or(member.lineageIndexes());
        }
        synchronized (complexLayouts) {
            WeakReference<Layout> cached = complexLayouts.get(indexes);
            Layout layout = cached == null ? null : cached.get();
            if (layout == null) {
                layout = new Layout(indexes, true, entities);
                // Without the remove, the map would keep the old key of a collected layout, and drop the new entry when
                // that key is collected.
                complexLayouts.remove(indexes);
                complexLayouts.put(indexes, new WeakReference<>(layout));
            }
            return layout;
        }
    }

    @Override
    public String toString() {
        return id.describe();
    }
}
