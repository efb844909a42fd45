package io.stepstream.internal.express;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a schema, or an algorithm in it, gives a name to (clause 9). */
public sealed interface Declaration {
    Identifier name();

    record Constant(Identifier name, TypeSyntax type, Expression value) implements Declaration {}

    record Type(Identifier name, TypeSyntax underlying, List<DomainRule> where) implements Declaration {}

    /** The attributes are in the order of the text: explicit, derived, inverse. */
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

    /** A global rule, over the populations of its entities. */
    record Rule(Identifier name, List<Identifier> entities, Body body, List<DomainRule> where) implements Declaration {}

    /** It is passed by reference where it is declared VAR. */
    record Parameter(String name, TypeSyntax type, boolean byReference) {}

    record Variable(String name, TypeSyntax type, @Nullable Expression initial) {}

    /** What an algorithm declares for itself, constants included, and what it does. */
    record Body(List<Declaration> declarations, List<Variable> variables, List<Statement> statements) {}
}
