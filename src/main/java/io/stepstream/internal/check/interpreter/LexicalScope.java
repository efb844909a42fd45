package io.stepstream.internal.check.interpreter;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.TypeSyntax;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Scope;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the names that are visible at one place in EXPRESS code. Each routine, QUERY, REPEAT and ALIAS opens a scope
 * inside the enclosing one.
 */
public final class LexicalScope {
    /** What a local name stands for. */
    sealed interface Symbol permits Variable, Alias, Extent, Routine {}

    record Variable(Unit unit, int slot, @Nullable Type type, TypeCoercion.Converter converter) implements Symbol {}

    record Alias(Expression target, LexicalScope scope) implements Symbol {}

    /** The name of an entity in a global rule's FOR clause, which stands for the set of all its instances. */
    record Extent(Entity entity) implements Symbol {}

    /** The code that shares one {@link CallFrame}: one rule, derived attribute, constant, function or procedure. */
    public static final class Unit {
        final int level;
        final @Nullable Routine routine;
        private int slotCount;

        Unit(int level, @Nullable Routine routine) {
            this.level = level;
            this.routine = routine;
        }

        int newSlot() {
            return slotCount++;
        }

        public int slotCount() {
            return slotCount;
        }
    }

    /** A QUERY around this scope. Its invariant slots cache values that are constant during one run of the query. */
    record EnclosingQuery(
            String variable,
            List<Integer> invariantSlots,
            @Nullable EnclosingQuery outer) {}

    public final Scope schemaScope;
    final @Nullable Type selfType;
    public final Unit unit;
    final @Nullable EnclosingQuery enclosingQuery;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final @Nullable LexicalScope outer;

    /** Creates a top-level scope. {@code selfType} is the entity or type of SELF, or null where there is no SELF. */
    public LexicalScope(Scope schemaScope, @Nullable Type selfType) {
        this(schemaScope, selfType, new Unit(0, null), null, null);
    }

    private LexicalScope(
            Scope schemaScope,
            @Nullable Type selfType,
            Unit unit,
            @Nullable EnclosingQuery enclosingQuery,
            @Nullable LexicalScope outer) {
        this.schemaScope = schemaScope;
        this.selfType = selfType;
        this.unit = unit;
        this.enclosingQuery = enclosingQuery;
        this.outer = outer;
    }

    LexicalScope nested() {
        return new LexicalScope(schemaScope, selfType, unit, enclosingQuery, this);
    }

    LexicalScope inQuery(EnclosingQuery query) {
        return new LexicalScope(schemaScope, selfType, unit, query, this);
    }

    LexicalScope inRoutine(Routine routine) {
        return new LexicalScope(schemaScope, null, new Unit(unit.level + 1, routine), null, this);
    }

    void define(String name, Symbol symbol) {
        symbols.put(name, symbol);
    }

    Variable declare(String name, @Nullable Type type, TypeCoercion.Converter converter) {
        Variable variable = new Variable(unit, unit.newSlot(), type, converter);
        define(name, variable);
        return variable;
    }

    @Nullable
    Symbol find(String name) {
        Symbol symbol = symbols.get(name);
        return symbol != null || outer == null ? symbol : outer.find(name);
    }

    /** Returns the attribute of SELF with this name, or null if there is none or a local name hides it. */
    @Nullable
    Attribute findAttribute(String name) {
        return selfType instanceof Entity entity && find(name) == null ? entity.attribute(name) : null;
    }

    /**
     * Resolves a type. Returns null for a type that is declared inside a routine, whose values are then not converted.
     */
    @Nullable
    Type resolve(TypeSyntax type) {
        try {
            return schemaScope.resolve(type);
        } catch (SchemaException e) {
            return null;
        }
    }
}
