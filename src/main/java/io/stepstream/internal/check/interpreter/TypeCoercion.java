package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.TypeSyntax;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import org.jspecify.annotations.Nullable;

/** Gives a value the type of the variable, parameter or attribute that takes it (12.11, 13.3). */
final class TypeCoercion {
    /** Fits a value to one type. */
    @FunctionalInterface
    interface Fit {
        @Nullable
        Object apply(@Nullable Object value, CallFrame frame);
    }

    static final Fit AS_IT_IS = (value, frame) -> value;

    private TypeCoercion() {}

    /** The bounds of an ARRAY may be expressions in these names. */
    static Fit to(@Nullable Type type, LexicalScope names, ExpressionCompiler compiler) {
        if (type == null) {
            return AS_IT_IS;
        }
        if (!(type.base() instanceof AggregateType aggregate)) {
            return type instanceof DefinedType && !(type.base() instanceof SelectType)
                    ? (value, frame) -> DefinedValue.wrap(value, type)
                    : AS_IT_IS;
        }
        if (aggregate.kind() == AggregateType.Kind.AGGREGATE) {
            return AS_IT_IS;
        }
        TypeSyntax.Bounds bounds = aggregate.bounds();
        CompiledExpression first = aggregate.kind() != AggregateType.Kind.ARRAY
                ? new CompiledExpression.Constant(1L)
                : aggregate.lowerBound().isPresent()
                        ? new CompiledExpression.Constant(
                                (long) aggregate.lowerBound().getAsInt())
                        : bounds == null
                                ? new CompiledExpression.Constant(null)
                                : compiler.compile(bounds.lower(), names);
        Fit inner = aggregate.member() instanceof AggregateType ? to(aggregate.member(), names, compiler) : null;
        return (value, frame) -> {
            if (!(RuntimeValues.plain(value) instanceof AggregateValue given)) {
                return value;
            }
            Number index = RuntimeValues.number(first.value(frame));
            long start = index == null ? given.first() : index.longValue();
            if (given.kind() == aggregate.kind() && given.first() == start) {
                return DefinedValue.wrap(value, type);
            }
            return DefinedValue.wrap(converted(given, aggregate, start, inner, frame), type);
        };
    }

    private static AggregateValue converted(
            AggregateValue given, AggregateType type, long start, @Nullable Fit inner, CallFrame frame) {
        boolean set = type.kind() == AggregateType.Kind.SET;
        if (!set && inner == null) {
            return given.as(type, start);
        }
        MemberList members = new MemberList(given.size());
        for (int i = 0; i < given.size(); i++) {
            Object member = inner == null ? given.get(i) : inner.apply(given.get(i), frame);
            if (set) {
                members.addIfAbsent(member);
            } else {
                members.add(member);
            }
        }
        return AggregateValue.of(type, members, start);
    }
}
