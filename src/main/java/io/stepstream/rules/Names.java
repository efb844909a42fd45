package io.stepstream.rules;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.express.Expression;
import io.stepstream.express.TypeSyntax;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Scope;
import io.stepstream.schema.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the names mean at one place in a schema. Each declaration makes a new one on top of those before it. */
final class Names {
    /** What a local name stands for. */
    sealed interface Meaning permits Variable, Alias, Extent, Routine {}

    record Variable(Unit unit, int slot, @Nullable Type type, Conformance.Fit fit) implements Meaning {}

    record Alias(Expression target, Names names) implements Meaning {}

    /** An entity that a global rule is FOR. */
    record Extent(Entity entity) implements Meaning {}

    /** The code that shares a frame: one rule, derived attribute, constant, function or procedure. */
    static final class Unit {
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

        int size() {
            return size;
        }
    }

    /** A QUERY around this place, and the slots of the values that stay the same through one run of it. */
    record Loop(
            String variable,
            List<Integer> invariants,
            @Nullable Loop outer) {}

    final Scope scope;
    final @Nullable Type self;
    final Unit unit;
    final @Nullable Loop loop;
    private final Map<String, Meaning> own = new HashMap<>();
    private final @Nullable Names outer;

    /** At the top of a schema, or in the entity or type that SELF is of. */
    Names(Scope scope, @Nullable Type self) {
        this(scope, self, new Unit(0, null), null, null);
    }

    private Names(Scope scope, @Nullable Type self, Unit unit, @Nullable Loop loop, @Nullable Names outer) {
        this.scope = scope;
        this.self = self;
        this.unit = unit;
        this.loop = loop;
        this.outer = outer;
    }

    Names nested() {
        return new Names(scope, self, unit, loop, this);
    }

    Names inQuery(Loop query) {
        return new Names(scope, self, unit, query, this);
    }

    Names inRoutine(Routine routine) {
        return new Names(scope, null, new Unit(unit.level + 1, routine), null, this);
    }

    void define(String name, Meaning meaning) {
        own.put(name, meaning);
    }

    Variable declare(String name, @Nullable Type type, Conformance.Fit fit) {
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
