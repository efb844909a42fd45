package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The compiled left side of an assignment. Values behave as if immutable: assigning to a member or an attribute assigns
 * a changed copy to its container, and so on up to the variable.
 */
@FunctionalInterface
interface AssignmentTarget {
    void assign(CallFrame frame, @Nullable Object value);

    static AssignmentTarget of(Expression expression, LexicalScope scope, Evaluator evaluator) {
        if (expression instanceof Expression.Group group) {
            return of(group.target(), scope, evaluator);
        } else if (expression instanceof Expression.Member member) {
            return ofAttribute(member, scope, evaluator);
        } else if (expression instanceof Expression.Index index && index.last() == null) {
            return ofIndex(index, scope, evaluator);
        }
        LexicalScope.Symbol symbol = expression instanceof Expression.Reference name ? scope.find(name.name()) : null;
        if (symbol instanceof LexicalScope.Alias alias) {
            return of(alias.target(), alias.scope(), evaluator);
        } else if (symbol instanceof LexicalScope.Variable variable) {
            int levels = scope.unit.level - variable.unit().level;
            return (frame, value) -> {
                CallFrame owner = frame.enclosing(levels);
                owner.slots[variable.slot()] = variable.converter().apply(value, owner);
            };
        }
        throw new EvaluationException(expression.span(), "it assigns to something that is not a variable");
    }

    private static AssignmentTarget ofAttribute(Expression.Member member, LexicalScope scope, Evaluator evaluator) {
        AssignmentTarget container = of(member.target(), scope, evaluator);
        CompiledExpression current = evaluator.compiler.compile(member.target(), scope);
        AttributeAccessor accessor = evaluator.compiler.references.accessor(member, scope);
        return (frame, value) -> {
            if (current.evaluate(frame) instanceof EntityValue instance) {
                RuntimeType.Access access = accessor.accessFor(instance.runtimeType());
                if (access != null && access.slot() >= 0) {
                    container.assign(frame, evaluator.constructors.withSlotValue(instance, access.slot(), value));
                }
            }
        };
    }

    /**
     * Compiles the target {@code a[i]}. Functions in published schemas fill aggregates that they never initialised, so
     * an assignment past the end extends the aggregate.
     */
    private static AssignmentTarget ofIndex(Expression.Index index, LexicalScope scope, Evaluator evaluator) {
        ExpressionCompiler compiler = evaluator.compiler;
        AssignmentTarget container = of(index.target(), scope, evaluator);
        CompiledExpression shared = compiler.compile(index.target(), scope);
        CompiledExpression current = compiler.references.withoutSharing(index.target(), scope, shared);
        CompiledExpression subscript = compiler.compile(index.first(), scope);
        boolean variable = current != shared;
        return (frame, value) -> {
            Number at = RuntimeValues.asNumber(subscript.evaluate(frame));
            if (current.evaluate(frame) == null) {
                container.assign(frame, AggregateValue.EMPTY);
            }
            AggregateValue aggregate = RuntimeValues.asAggregate(current.evaluate(frame));
            if (at == null || aggregate == null || at.longValue() < aggregate.firstIndex()) {
                return;
            }
            long position = at.longValue() - aggregate.firstIndex();
            if (position < aggregate.size()) {
                evaluator.budget.spend(aggregate.exclusive ? 0 : aggregate.size() / 64);
                AggregateValue changed = aggregate.withMemberAt((int) position, value);
                container.assign(frame, changed);
                changed.exclusive = variable && current.evaluate(frame) == changed;
                return;
            }
            evaluator.budget.checkValueSize(position);
            MemberList members = aggregate.membersForAppend();
            while (members.size() < position) {
                members.add(null);
            }
            members.add(value);
            container.assign(frame, aggregate.withMembers(members));
        };
    }
}
