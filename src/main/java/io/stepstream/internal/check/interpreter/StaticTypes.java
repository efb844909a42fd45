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
 * Infers the declared type of an expression in the simple cases. That type decides which attribute is meant when an
 * instance inherits two with the same name.
 */
final class StaticTypes {
    private final TypeNames typeNames;

    StaticTypes(TypeNames typeNames) {
        this.typeNames = typeNames;
    }

    /**
     * Returns the attribute that {@code target.name} means in the target's declared type, or null if that is not known.
     */
    @Nullable
    Attribute findAttribute(Expression.Member member, LexicalScope scope) {
        Type target = typeOf(member.target(), scope);
        return target != null && target.base() instanceof Entity entity ? entity.attribute(member.name()) : null;
    }

    @Nullable
    Type memberTypeOf(Expression aggregate, LexicalScope scope) {
        if (aggregate instanceof Expression.Query query) {
            return memberTypeOf(query.source(), scope);
        } else if (aggregate instanceof Expression.Reference name
                && scope.find(name.name()) instanceof LexicalScope.Extent extent) {
            return extent.entity();
        } else if (aggregate instanceof Expression.Call call
                && call.name().equals("usedin")
                && call.arguments().size() == 2) {
            TypeNames.Role role =
                    typeNames.findRole(stringLiteralOf(call.arguments().get(1)));
            return role == null ? null : role.entity();
        }
        Type type = typeOf(aggregate, scope);
        return type != null && type.base() instanceof AggregateType known ? known.member() : null;
    }

    private @Nullable Type typeOf(Expression expression, LexicalScope scope) {
        Attribute attribute = null;
        if (expression instanceof Expression.Self) {
            return scope.selfType;
        } else if (expression instanceof Expression.Group group) {
            return scope.schemaScope.entity(group.entity());
        } else if (expression instanceof Expression.Index index) {
            return memberTypeOf(index.target(), scope);
        } else if (expression instanceof Expression.Call call) {
            ScopedDeclaration<Declaration.Function> function = scope.schemaScope.function(call.name());
            return function == null
                    ? null
                    : new LexicalScope(function.scope(), null)
                            .resolve(function.syntax().result());
        } else if (expression instanceof Expression.Member member) {
            attribute = findAttribute(member, scope);
        } else if (expression instanceof Expression.Reference reference) {
            LexicalScope.Symbol symbol = scope.find(reference.name());
            if (symbol instanceof LexicalScope.Variable variable) {
                return variable.type();
            } else if (symbol instanceof LexicalScope.Alias alias) {
                return typeOf(alias.target(), alias.scope());
            }
            attribute = scope.findAttribute(reference.name());
        }
        return attribute == null ? null : attribute.type();
    }

    private static String stringLiteralOf(Expression expression) {
        if (expression instanceof Expression.Binary sum && sum.operator() == Operator.PLUS) {
            return stringLiteralOf(sum.left()) + stringLiteralOf(sum.right());
        }
        return expression instanceof Expression.StringLiteral string ? string.value() : "";
    }
}
