package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.TypeNames;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Operator;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import io.stepstream.internal.schema.dictionary.Type;
import org.jspecify.annotations.Nullable;

/**
 * The declared type of an expression, as far as it is plain to see. It decides which attribute is meant where an
 * instance has inherited two of one name.
 */
final class StaticTypes {
    private final TypeNames typeNames;

    StaticTypes(TypeNames typeNames) {
        this.typeNames = typeNames;
    }

    /** The attribute that {@code target.name} means by the target's declared type. */
    @Nullable
    Attribute attribute(Expression.Member member, LexicalScope names) {
        Type target = of(member.target(), names);
        return target != null && target.base() instanceof Entity entity ? entity.attribute(member.name()) : null;
    }

    @Nullable
    Type memberOf(Expression aggregate, LexicalScope names) {
        if (aggregate instanceof Expression.Query query) {
            return memberOf(query.source(), names);
        } else if (aggregate instanceof Expression.Reference name
                && names.find(name.name()) instanceof LexicalScope.Extent extent) {
            return extent.entity();
        } else if (aggregate instanceof Expression.Call call
                && call.name().equals("usedin")
                && call.arguments().size() == 2) {
            TypeNames.Role role = typeNames.role(literal(call.arguments().get(1)));
            return role == null ? null : role.entity();
        }
        Type type = of(aggregate, names);
        return type != null && type.base() instanceof AggregateType known ? known.member() : null;
    }

    private @Nullable Type of(Expression expression, LexicalScope names) {
        Attribute attribute = null;
        if (expression instanceof Expression.Self) {
            return names.self;
        } else if (expression instanceof Expression.Group group) {
            return names.scope.entity(group.entity());
        } else if (expression instanceof Expression.Index index) {
            return memberOf(index.target(), names);
        } else if (expression instanceof Expression.Call call) {
            ScopedDeclaration<Declaration.Function> function = names.scope.function(call.name());
            return function == null
                    ? null
                    : new LexicalScope(function.scope(), null)
                            .resolve(function.syntax().result());
        } else if (expression instanceof Expression.Member member) {
            attribute = attribute(member, names);
        } else if (expression instanceof Expression.Reference reference) {
            LexicalScope.Meaning meaning = names.find(reference.name());
            if (meaning instanceof LexicalScope.Variable variable) {
                return variable.type();
            } else if (meaning instanceof LexicalScope.Alias alias) {
                return of(alias.target(), alias.names());
            }
            attribute = names.attribute(reference.name());
        }
        return attribute == null ? null : attribute.type();
    }

    private static String literal(Expression expression) {
        if (expression instanceof Expression.Binary sum && sum.operator() == Operator.PLUS) {
            return literal(sum.left()) + literal(sum.right());
        }
        return expression instanceof Expression.StringLiteral string ? string.value() : "";
    }
}
