package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.document.ValueComparison;
import io.stepstream.internal.check.interpreter.value.AggregateOperators;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.Arithmetic;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.LikePattern;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.express.Operator;
import io.stepstream.internal.schema.dictionary.Entity;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Compiles the operators, and picks what each means for the kinds of its operands. */
final class OperatorCompiler {
    private static final int MOST_REMEMBERED = 128;

    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;

    OperatorCompiler(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    CompiledExpression unary(Expression.Unary unary, LexicalScope names) {
        CompiledExpression operand = compiler.compile(unary.operand(), names);
        return switch (unary.operator()) {
            case NOT -> frame -> RuntimeValues.not(RuntimeValues.truth(operand.value(frame)));
            case MINUS -> frame -> arithmetic(Operator.MINUS, 0L, RuntimeValues.number(operand.value(frame)));
            default -> operand;
        };
    }

    CompiledExpression interval(Expression.Interval interval, LexicalScope names) {
        CompiledExpression[] parts = compiler.compile(SyntaxWalker.children(interval), names);
        return frame -> {
            Object low = parts[0].value(frame);
            Object item = parts[1].value(frame);
            Object high = parts[2].value(frame);
            if (low == null || item == null || high == null) {
                return Logical.UNKNOWN;
            }
            return RuntimeValues.and(
                    evaluator.comparison.ordered(interval.lowOperator(), low, item),
                    evaluator.comparison.ordered(interval.highOperator(), item, high));
        };
    }

    CompiledExpression binary(Expression.Binary binary, LexicalScope names) {
        Operator operator = binary.operator();
        boolean groups = binary.left() instanceof Expression.Group && binary.right() instanceof Expression.Group;
        boolean partial = operator == Operator.COMBINE
                || (groups && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL));
        CompiledExpression left = operand(binary.left(), names, partial);
        CompiledExpression right = operand(binary.right(), names, partial);
        Routine routine = names.unit.routine;
        SearchOnlyParameter probed = routine == null ? null : routine.probed();
        if (probed != null && probed.isTest(binary)) {
            return probed.test(binary, left, right, names);
        }
        ValueComparison comparison = evaluator.comparison;
        return switch (operator) {
            case AND ->
                frame -> {
                    Logical first = RuntimeValues.truth(left.value(frame));
                    return first == Logical.FALSE
                            ? first
                            : RuntimeValues.and(first, RuntimeValues.truth(right.value(frame)));
                };
            case OR ->
                frame -> {
                    Logical first = RuntimeValues.truth(left.value(frame));
                    return first == Logical.TRUE
                            ? first
                            : RuntimeValues.or(first, RuntimeValues.truth(right.value(frame)));
                };
            case XOR -> frame -> xor(RuntimeValues.truth(left.value(frame)), RuntimeValues.truth(right.value(frame)));
            case EQUAL -> equal(left, right);
            case NOT_EQUAL -> frame -> RuntimeValues.not(comparison.equal(left.value(frame), right.value(frame)));
            case INSTANCE_EQUAL -> frame -> ValueComparison.instanceEqual(left.value(frame), right.value(frame));
            case INSTANCE_NOT_EQUAL ->
                frame -> RuntimeValues.not(ValueComparison.instanceEqual(left.value(frame), right.value(frame)));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                frame -> comparison.ordered(operator, left.value(frame), right.value(frame));
            case IN -> in(binary, left, right);
            case LIKE ->
                frame -> like(RuntimeValues.string(left.value(frame)), RuntimeValues.string(right.value(frame)));
            case COMBINE ->
                frame -> left.value(frame) instanceof EntityValue a && right.value(frame) instanceof EntityValue b
                        ? evaluator.constructors.combine(a, b)
                        : null;
            default -> {
                if (operator == Operator.PLUS && textOf(left) != null && textOf(right) != null) {
                    yield new CompiledExpression.Constant(textOf(left) + textOf(right));
                }
                if (operator == Operator.TIMES && left instanceof CompiledExpression.Constant known) {
                    yield amongTypes(known.known(), right);
                }
                yield frame -> arithmetic(operator, left.value(frame), right.value(frame));
            }
        };
    }

    private CompiledExpression operand(Expression expression, LexicalScope names, boolean partial) {
        CompiledExpression node = compiler.compile(expression, names);
        Entity entity = partial && expression instanceof Expression.Group group
                ? compiler.references.entity(group.entity(), names)
                : null;
        if (entity == null) {
            return node;
        }
        return frame ->
                node.value(frame) instanceof EntityValue whole ? evaluator.constructors.partial(whole, entity) : null;
    }

    /**
     * EXPRESS has no value for a mandatory attribute that is written as $. A rule that demands a certain text of it is
     * broken; all else takes it as indeterminate.
     */
    private CompiledExpression equal(CompiledExpression left, CompiledExpression right) {
        String text = textOf(right);
        if (text != null && left instanceof AttributeRead read) {
            return frame -> {
                Object value = read.value(frame);
                return value == null && read.isMandatory(frame)
                        ? Logical.FALSE
                        : evaluator.comparison.equal(value, text);
            };
        }
        return textOf(left) != null && text == null
                ? equal(right, left)
                : frame -> evaluator.comparison.equal(left.value(frame), right.value(frame));
    }

    /** Most tests in real schemas ask whether a value is of an entity, and need no set of names. */
    private CompiledExpression in(Expression.Binary binary, CompiledExpression left, CompiledExpression right) {
        String name = textOf(left);
        Expression tested = SyntaxWalker.argumentOf(binary.right(), "typeof");
        CompiledExpression value = tested == null ? null : compiler.nodeOf(tested);
        if (name != null && value != null && evaluator.typeNames.typeNamed(name) instanceof Entity entity) {
            return frame -> RuntimeValues.logical(compiler.references.isA(value.value(frame), entity) != null);
        }
        return frame -> AggregateOperators.in(left.value(frame), RuntimeValues.aggregate(right.value(frame)));
    }

    /** As in {@code ['A', 'B'] * TYPEOF(x)}. All instances of a shape have one set of names, and so one result. */
    private CompiledExpression amongTypes(@Nullable Object constant, CompiledExpression right) {
        IdentityHashMap<AggregateValue, @Nullable Object> results = new IdentityHashMap<>();
        return frame -> {
            Object value = right.value(frame);
            if (!(value instanceof AggregateValue types && types.holdsNames())) {
                return arithmetic(Operator.TIMES, constant, value);
            }
            Object result = results.get(types);
            if (result == null) {
                result = arithmetic(Operator.TIMES, constant, types);
                if (results.size() < MOST_REMEMBERED) {
                    results.put(types, result);
                }
            }
            return result;
        };
    }

    private @Nullable Object arithmetic(Operator operator, @Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return null;
        }
        Object a = RuntimeValues.plain(left);
        Object b = RuntimeValues.plain(right);
        if (a instanceof Number x && b instanceof Number y) {
            return Arithmetic.apply(operator, x, y);
        } else if (operator == Operator.PLUS && (a instanceof AggregateValue || b instanceof AggregateValue)) {
            return evaluator.aggregates.union(left, right);
        } else if (operator == Operator.MINUS && a instanceof AggregateValue x) {
            return evaluator.aggregates.difference(x, right);
        } else if (operator == Operator.TIMES && a instanceof AggregateValue x && b instanceof AggregateValue y) {
            return evaluator.aggregates.intersection(x, y);
        } else if (operator == Operator.PLUS && a instanceof String x && b instanceof String y) {
            return joined(x, y);
        } else if (operator == Operator.PLUS && a instanceof BinaryValue x && b instanceof BinaryValue y) {
            return new BinaryValue(joined(x.digits(), y.digits()));
        }
        throw new EvaluationException(
                "it calculates with " + RuntimeValues.kindOf(left) + " and " + RuntimeValues.kindOf(right));
    }

    private String joined(String a, String b) {
        evaluator.meter.requireRoom(((long) a.length() + b.length()) / 8);
        evaluator.meter.spend((a.length() + b.length()) / 256);
        return a + b;
    }

    private Logical like(@Nullable String text, @Nullable String pattern) {
        if (text == null || pattern == null) {
            return Logical.UNKNOWN;
        }
        evaluator.meter.spend((long) text.length() * pattern.length() / 256);
        return RuntimeValues.logical(LikePattern.matches(text, pattern));
    }

    private static Logical xor(Logical a, Logical b) {
        return a == Logical.UNKNOWN || b == Logical.UNKNOWN ? Logical.UNKNOWN : RuntimeValues.logical(a != b);
    }

    private static @Nullable String textOf(CompiledExpression node) {
        return node instanceof CompiledExpression.Constant constant && constant.known() instanceof String text
                ? text
                : null;
    }
}
