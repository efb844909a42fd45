package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data type as it is written (clause 8). */
public sealed interface TypeSyntax {

    enum SimpleKind {
        INTEGER,
        REAL,
        NUMBER,
        BOOLEAN,
        LOGICAL,
        STRING,
        BINARY
    }

    enum AggregateKind {
        ARRAY,
        LIST,
        SET,
        BAG,
        AGGREGATE
    }

    /**
     * A simple type. The width is the length of a STRING or BINARY, or the precision of a REAL. If {@code fixed} is
     * set, the length must be exact.
     */
    record Simple(SimpleKind kind, @Nullable Expression width, boolean fixed) implements TypeSyntax {}

    /** An entity or a defined type. */
    record Named(Identifier name) implements TypeSyntax {}

    /** A collection type. Only the kind AGGREGATE can have a label. */
    record Aggregate(
            AggregateKind kind,
            @Nullable Bounds bounds,
            boolean optionalMembers,
            boolean unique,
            TypeSyntax member,
            @Nullable String label)
            implements TypeSyntax {}

    record Bounds(Expression lower, Expression upper) {}

    /** GENERIC or GENERIC_ENTITY. */
    record Generic(boolean entityOnly, @Nullable String label) implements TypeSyntax {}

    /**
     * An enumeration or a select (a union type). It occurs only in a TYPE declaration, and another type may extend it.
     */
    sealed interface Constructed extends TypeSyntax {
        boolean extensible();

        @Nullable
        Identifier basedOn();

        List<Identifier> items();
    }

    record Enumeration(boolean extensible, @Nullable Identifier basedOn, List<Identifier> items)
            implements Constructed {}

    record Select(
            boolean extensible,
            boolean entitiesOnly,
            @Nullable Identifier basedOn,
            List<Identifier> items) implements Constructed {}
}
