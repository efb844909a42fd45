package io.stepstream.rules;

import io.stepstream.express.Declaration;
import io.stepstream.express.Expression;
import io.stepstream.express.Operator;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Declared;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Type;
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
    Attribute attribute(Expression.Member member, Names names) {
        Type target = of(member.target(), names);
        return target != null && target.base() instanceof Entity entity ? entity.attribute(member.name()) : null;
    }

    @Nullable
    Type memberOf(Expression aggregate, Names names) {
        if (aggregate instanceof Expression.Query query) {
            return memberOf(query.source(), names);
        } else if (aggregate instanceof Expression.Reference name
                && names.find(name.name()) instanceof Names.Extent extent) {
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

    private @Nullable Type of(Expression expression, Names names) {
        Attribute attribute = null;
        if (expression instanceof Expression.Self) {
            return names.self;
        } else if (expression instanceof Expression.Group group) {
            return names.scope.entity(group.entity());
        } else if (expression instanceof Expression.Index index) {
            return memberOf(index.target(), names);
        } else if (expression instanceof Expression.Call call) {
            Declared<Declaration.Function> function = names.scope.function(call.name());
            return function == null
                    ? null
                    : new Names(function.scope(), null)
                            .resolve(function.syntax().result());
        } else if (expression instanceof Expression.Member member) {
            attribute = attribute(member, names);
        } else if (expression instanceof Expression.Reference reference) {
            Names.Meaning meaning = names.find(reference.name());
            if (meaning instanceof Names.Variable variable) {
                return variable.type();
            } else if (meaning instanceof Names.Alias alias) {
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
