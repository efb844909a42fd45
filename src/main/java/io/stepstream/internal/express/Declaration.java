package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named declaration in a schema, or inside a function, procedure or rule (clause 9). */
public sealed interface Declaration {
    Identifier name();

    record Constant(Identifier name, TypeSyntax type, Expression value) implements Declaration {}

    record Type(Identifier name, TypeSyntax underlying, List<DomainRule> where) implements Declaration {}

    /** An entity. Its attributes are in source order: explicit, derived, inverse. */
    record Entity(
            Identifier name,
            boolean isAbstract,
            @Nullable SupertypeExpression subtypes,
            List<Identifier> supertypes,
            List<AttributeSyntax> attributes,
            List<UniqueRule> unique,
            List<DomainRule> where)
            implements Declaration {}

    record SubtypeConstraint(
            Identifier name,
            Identifier entity,
            boolean isAbstract,
            List<Identifier> totalOver,
            @Nullable SupertypeExpression subtypes)
            implements Declaration {}

    record Function(Identifier name, List<Parameter> parameters, TypeSyntax result, Body body) implements Declaration {}

    record Procedure(Identifier name, List<Parameter> parameters, Body body) implements Declaration {}

    /** A global rule, which constrains all instances of the listed entities together. */
    record Rule(Identifier name, List<Identifier> entities, Body body, List<DomainRule> where) implements Declaration {}

    /** A formal parameter. It is passed by reference if it is declared VAR. */
    record Parameter(String name, TypeSyntax type, boolean byReference) {}

    record Variable(String name, TypeSyntax type, @Nullable Expression initial) {}

    /** The body of a function, procedure or rule: its local declarations, including constants, and its statements. */
    record Body(List<Declaration> declarations, List<Variable> variables, List<Statement> statements) {}
}
