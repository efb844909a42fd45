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

/** What the names mean at one place in a schema. Each declaration makes a new one on top of those before it. */
public final class LexicalScope {
    /** What a local name stands for. */
    sealed interface Meaning permits Variable, Alias, Extent, Routine {}

    record Variable(Unit unit, int slot, @Nullable Type type, TypeCoercion.Fit fit) implements Meaning {}

    record Alias(Expression target, LexicalScope names) implements Meaning {}

    /** An entity that a global rule is FOR. */
    record Extent(Entity entity) implements Meaning {}

    /** The code that shares a frame: one rule, derived attribute, constant, function or procedure. */
    public static final class Unit {
        final int level;
        final @Nullable Routine routine;
        private int size;

        Unit(int level, @Nullable Routine routine) {
            this.level = level;
            this.routine = routine;
        }

        int newSlot() {
            return size++;
        }

        public int size() {
            return size;
        }
    }

    /** A QUERY around this place, and the slots of the values that stay the same through one run of it. */
    record Loop(
            String variable,
            List<Integer> invariants,
            @Nullable Loop outer) {}

    public final Scope scope;
    final @Nullable Type self;
    public final Unit unit;
    final @Nullable Loop loop;
    private final Map<String, Meaning> own = new HashMap<>();
    private final @Nullable LexicalScope outer;

    /** At the top of a schema, or in the entity or type that SELF is of. */
    public LexicalScope(Scope scope, @Nullable Type self) {
        this(scope, self, new Unit(0, null), null, null);
    }

    private LexicalScope(
            Scope scope, @Nullable Type self, Unit unit, @Nullable Loop loop, @Nullable LexicalScope outer) {
        this.scope = scope;
        this.self = self;
        this.unit = unit;
        this.loop = loop;
        this.outer = outer;
    }

    LexicalScope nested() {
        return new LexicalScope(scope, self, unit, loop, this);
    }

    LexicalScope inQuery(Loop query) {
        return new LexicalScope(scope, self, unit, query, this);
    }

    LexicalScope inRoutine(Routine routine) {
        return new LexicalScope(scope, null, new Unit(unit.level + 1, routine), null, this);
    }

    void define(String name, Meaning meaning) {
        own.put(name, meaning);
    }

    Variable declare(String name, @Nullable Type type, TypeCoercion.Fit fit) {
        Variable variable = new Variable(unit, unit.newSlot(), type, fit);
        define(name, variable);
        return variable;
    }

    @Nullable
    Meaning find(String name) {
        Meaning meaning = own.get(name);
        return meaning != null || outer == null ? meaning : outer.find(name);
    }

    /** An attribute of SELF that no local name hides. */
    @Nullable
    Attribute attribute(String name) {
        return self instanceof Entity entity && find(name) == null ? entity.attribute(name) : null;
    }

    /** Null for a type that only the algorithm itself declares: its values then go as they are. */
    @Nullable
    Type resolve(TypeSyntax type) {
        try {
            return scope.resolve(type);
        } catch (SchemaException e) {
            return null;
        }
    }
}
