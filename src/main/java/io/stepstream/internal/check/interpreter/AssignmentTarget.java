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
 * The left side of an assignment. Values never change: to assign to a member or an attribute is to assign a changed
 * copy of the whole, and so on up to the variable.
 */
@FunctionalInterface
interface AssignmentTarget {
    void assign(CallFrame frame, @Nullable Object value);

    static AssignmentTarget of(Expression expression, LexicalScope names, Evaluator evaluator) {
        if (expression instanceof Expression.Group group) {
            return of(group.target(), names, evaluator);
        } else if (expression instanceof Expression.Member member) {
            return ofAttribute(member, names, evaluator);
        } else if (expression instanceof Expression.Index index && index.last() == null) {
            return ofMember(index, names, evaluator);
        }
        LexicalScope.Meaning meaning = expression instanceof Expression.Reference name ? names.find(name.name()) : null;
        if (meaning instanceof LexicalScope.Alias alias) {
            return of(alias.target(), alias.names(), evaluator);
        } else if (meaning instanceof LexicalScope.Variable variable) {
            int levels = names.unit.level - variable.unit().level;
            return (frame, value) -> {
                CallFrame owner = frame.up(levels);
                owner.slots[variable.slot()] = variable.fit().apply(value, owner);
            };
        }
        throw new EvaluationException(expression.span(), "it assigns to something that is not a variable");
    }

    private static AssignmentTarget ofAttribute(Expression.Member member, LexicalScope names, Evaluator evaluator) {
        AssignmentTarget whole = of(member.target(), names, evaluator);
        CompiledExpression current = evaluator.compiler.compile(member.target(), names);
        AttributeAccessor accessor = evaluator.compiler.references.accessor(member, names);
        return (frame, value) -> {
            if (current.value(frame) instanceof EntityValue instance) {
                RuntimeType.Access access = accessor.in(instance.shape());
                if (access != null && access.slot() >= 0) {
                    whole.assign(frame, evaluator.constructors.replacing(instance, access.slot(), value));
                }
            }
        };
    }

    /** Published functions fill aggregates that they never initialised, so the next position may be assigned too. */
    private static AssignmentTarget ofMember(Expression.Index index, LexicalScope names, Evaluator evaluator) {
        ExpressionCompiler compiler = evaluator.compiler;
        AssignmentTarget whole = of(index.target(), names, evaluator);
        CompiledExpression shared = compiler.compile(index.target(), names);
        CompiledExpression current = compiler.references.peeking(index.target(), names, shared);
        CompiledExpression place = compiler.compile(index.first(), names);
        boolean variable = current != shared;
        return (frame, value) -> {
            Number at = RuntimeValues.number(place.value(frame));
            if (current.value(frame) == null) {
                whole.assign(frame, AggregateValue.EMPTY);
            }
            AggregateValue aggregate = RuntimeValues.aggregate(current.value(frame));
            if (at == null || aggregate == null || at.longValue() < aggregate.first()) {
                return;
            }
            long position = at.longValue() - aggregate.first();
            if (position < aggregate.size()) {
                evaluator.meter.spend(aggregate.exclusive ? 0 : aggregate.size() / 64);
                AggregateValue changed = aggregate.replacing((int) position, value);
                whole.assign(frame, changed);
                changed.exclusive = variable && current.value(frame) == changed;
                return;
            }
            evaluator.meter.requireRoom(position);
            MemberList members = aggregate.extensible();
            while (members.size() < position) {
                members.add(null);
            }
            members.add(value);
            whole.assign(frame, aggregate.with(members));
        };
    }
}
