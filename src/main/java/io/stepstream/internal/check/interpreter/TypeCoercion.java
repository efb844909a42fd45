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

/** Converts a value to the type of the variable, parameter or attribute that receives it (12.11, 13.3). */
final class TypeCoercion {
    /** Converts a value to one particular type. */
    @FunctionalInterface
    interface Converter {
        @Nullable
        Object apply(@Nullable Object value, CallFrame frame);
    }

    static final Converter IDENTITY = (value, frame) -> value;

    private TypeCoercion() {}

    /**
     * Returns the converter to a type. The lower bound of an ARRAY may be an expression, which is compiled in the
     * scope.
     */
    static Converter converterTo(@Nullable Type type, LexicalScope scope, ExpressionCompiler compiler) {
        if (type == null) {
            return IDENTITY;
        }
        if (!(type.base() instanceof AggregateType aggregate)) {
            return type instanceof DefinedType && !(type.base() instanceof SelectType)
                    ? (value, frame) -> DefinedValue.wrap(value, type)
                    : IDENTITY;
        }
        if (aggregate.kind() == AggregateType.Kind.AGGREGATE) {
            return IDENTITY;
        }
        TypeSyntax.Bounds bounds = aggregate.bounds();
        CompiledExpression first = aggregate.kind() != AggregateType.Kind.ARRAY
                ? new CompiledExpression.Constant(1L)
                : aggregate.lowerBound().isPresent()
                        ? new CompiledExpression.Constant(
                                (long) aggregate.lowerBound().getAsInt())
                        : bounds == null
                                ? new CompiledExpression.Constant(null)
                                : compiler.compile(bounds.lower(), scope);
        Converter inner =
                aggregate.member() instanceof AggregateType ? converterTo(aggregate.member(), scope, compiler) : null;
        return (value, frame) -> {
            if (!(RuntimeValues.unwrap(value) instanceof AggregateValue source)) {
                return value;
            }
            Number index = RuntimeValues.asNumber(first.evaluate(frame));
            long start = index == null ? source.firstIndex() : index.longValue();
            if (source.kind() == aggregate.kind() && source.firstIndex() == start) {
                return DefinedValue.wrap(value, type);
            }
            return DefinedValue.wrap(convertAggregate(source, aggregate, start, inner, frame), type);
        };
    }

    private static AggregateValue convertAggregate(
            AggregateValue source, AggregateType type, long start, @Nullable Converter inner, CallFrame frame) {
        boolean set = type.kind() == AggregateType.Kind.SET;
        if (!set && inner == null) {
            return source.withType(type, start);
        }
        MemberList members = new MemberList(source.size());
        for (int i = 0; i < source.size(); i++) {
            Object member = inner == null ? source.get(i) : inner.apply(source.get(i), frame);
            if (set) {
                members.addIfAbsent(member);
            } else {
                members.add(member);
            }
        }
        return AggregateValue.of(type, members, start);
    }
}
