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
     * Input can name any number of combinations. Each key is held by its layout alone, so an entry goes when nothing
     * uses that layout any more, and until then there is no second one.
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
     * One dictionary of all the schemas in a text.
     *
     * @throws SchemaException if the text is faulty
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

    /** Sorted by name. */
    public List<Entity> entities() {
        return entities;
    }

    /** Sorted by name. */
    public List<DefinedType> types() {
        return types;
    }

    public @Nullable Entity entity(String name) {
        return entitiesByName.get(name);
    }

    public @Nullable DefinedType type(String name) {
        return typesByName.get(name);
    }

    /** The schemas that it is made of. */
    public List<Scope> scopes() {
        return List.copyOf(symbols.scopes());
    }

    public @Nullable Scope scope(String schema) {
        return symbols.scope(schema);
    }

    /** The global rules, in the order of the text. */
    public List<ScopedDeclaration<Declaration.Rule>> rules() {
        List<ScopedDeclaration<Declaration.Rule>> rules = new ArrayList<>();
        for (Symbol symbol : symbols.symbols()) {
            if (symbol.syntax() instanceof Declaration.Rule rule) {
                rules.add(new ScopedDeclaration<>(rule, symbol.scope()));
            }
        }
        return List.copyOf(rules);
    }

    /** The layout of an instance of this one entity, in the internal mapping. */
    public Layout layout(Entity entity) {
        Layout layout = simpleLayouts.get(entity);
        if (layout != null) {
            return layout;
        }
        Layout made = new Layout(entity.lineageIndexes(), false, entities);
        Layout raced = simpleLayouts.putIfAbsent(entity, made);
        return raced == null ? made : raced;
    }

    /** The layout of an instance of these entities and their supertypes, in the external mapping. */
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
                // A put alone would keep the key of a collected layout, and lose this entry with that key.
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
