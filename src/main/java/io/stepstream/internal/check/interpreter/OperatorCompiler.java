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

/** Compiles unary, binary and interval operators. The types of the operands select the operation at run time. */
final class OperatorCompiler {
    private static final int MAX_CACHED_RESULTS = 128;

    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;

    OperatorCompiler(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    CompiledExpression unary(Expression.Unary unary, LexicalScope scope) {
        CompiledExpression operand = compiler.compile(unary.operand(), scope);
        return switch (unary.operator()) {
            case NOT -> frame -> RuntimeValues.not(RuntimeValues.asLogical(operand.evaluate(frame)));
            case MINUS -> frame -> arithmetic(Operator.MINUS, 0L, RuntimeValues.asNumber(operand.evaluate(frame)));
            default -> operand;
        };
    }

    CompiledExpression interval(Expression.Interval interval, LexicalScope scope) {
        CompiledExpression[] parts = compiler.compile(SyntaxWalker.children(interval), scope);
        return frame -> {
            Object low = parts[0].evaluate(frame);
            Object item = parts[1].evaluate(frame);
            Object high = parts[2].evaluate(frame);
            if (low == null || item == null || high == null) {
                return Logical.UNKNOWN;
            }
            return RuntimeValues.and(
                    evaluator.comparison.compare(interval.lowOperator(), low, item),
                    evaluator.comparison.compare(interval.highOperator(), item, high));
        };
    }

    CompiledExpression binary(Expression.Binary binary, LexicalScope scope) {
        Operator operator = binary.operator();
        boolean groups = binary.left() instanceof Expression.Group && binary.right() instanceof Expression.Group;
        boolean partial = operator == Operator.COMBINE
                || (groups && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL));
        CompiledExpression left = operand(binary.left(), scope, partial);
        CompiledExpression right = operand(binary.right(), scope, partial);
        Routine routine = scope.unit.routine;
        SearchOnlyParameter searchOnly = routine == null ? null : routine.searchOnlyParameter();
        if (searchOnly != null && searchOnly.isSearch(binary)) {
            return searchOnly.compileSearch(binary, left, right, scope);
        }
        ValueComparison comparison = evaluator.comparison;
        return switch (operator) {
            case AND ->
                frame -> {
                    Logical first = RuntimeValues.asLogical(left.evaluate(frame));
                    return first == Logical.FALSE
                            ? first
                            : RuntimeValues.and(first, RuntimeValues.asLogical(right.evaluate(frame)));
                };
            case OR ->
                frame -> {
                    Logical first = RuntimeValues.asLogical(left.evaluate(frame));
                    return first == Logical.TRUE
                            ? first
                            : RuntimeValues.or(first, RuntimeValues.asLogical(right.evaluate(frame)));
                };
            case XOR ->
                frame -> xor(
                        RuntimeValues.asLogical(left.evaluate(frame)), RuntimeValues.asLogical(right.evaluate(frame)));
            case EQUAL -> equal(left, right);
            case NOT_EQUAL -> frame -> RuntimeValues.not(comparison.equal(left.evaluate(frame), right.evaluate(frame)));
            case INSTANCE_EQUAL -> frame -> ValueComparison.instanceEqual(left.evaluate(frame), right.evaluate(frame));
            case INSTANCE_NOT_EQUAL ->
                frame -> RuntimeValues.not(ValueComparison.instanceEqual(left.evaluate(frame), right.evaluate(frame)));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                frame -> comparison.compare(operator, left.evaluate(frame), right.evaluate(frame));
            case IN -> in(binary, left, right);
            case LIKE ->
                frame -> like(
                        RuntimeValues.asString(left.evaluate(frame)), RuntimeValues.asString(right.evaluate(frame)));
            case COMBINE ->
                frame -> left.evaluate(frame) instanceof EntityValue a && right.evaluate(frame) instanceof EntityValue b
                        ? evaluator.constructors.combine(a, b)
                        : null;
            default -> {
                if (operator == Operator.PLUS && constantString(left) != null && constantString(right) != null) {
                    yield new CompiledExpression.Constant(constantString(left) + constantString(right));
                }
                if (operator == Operator.TIMES && left instanceof CompiledExpression.Constant known) {
                    yield intersectionWithConstant(known.known(), right);
                }
                yield frame -> arithmetic(operator, left.evaluate(frame), right.evaluate(frame));
            }
        };
    }

    private CompiledExpression operand(Expression expression, LexicalScope scope, boolean partial) {
        CompiledExpression node = compiler.compile(expression, scope);
        Entity entity = partial && expression instanceof Expression.Group group
                ? compiler.references.findEntity(group.entity(), scope)
                : null;
        if (entity == null) {
            return node;
        }
        return frame -> node.evaluate(frame) instanceof EntityValue instance
                ? evaluator.constructors.partialValue(instance, entity)
                : null;
    }

    /**
     * Compiles {@code =}. EXPRESS does not define the value of a mandatory attribute that the document leaves unset
     * ($). Comparing such an attribute with a constant string gives FALSE, so that a rule that demands that string is
     * broken. Everywhere else the attribute is indeterminate.
     */
    private CompiledExpression equal(CompiledExpression left, CompiledExpression right) {
        String text = constantString(right);
        if (text != null && left instanceof AttributeRead read) {
            return frame -> {
                Object value = read.evaluate(frame);
                return value == null && read.isMandatory(frame)
                        ? Logical.FALSE
                        : evaluator.comparison.equal(value, text);
            };
        }
        return constantString(left) != null && text == null
                ? equal(right, left)
                : frame -> evaluator.comparison.equal(left.evaluate(frame), right.evaluate(frame));
    }

    /**
     * Compiles IN. Its most common use, {@code 'SCHEMA.ENTITY' IN TYPEOF(x)}, becomes a direct type test that builds no
     * set of names.
     */
    private CompiledExpression in(Expression.Binary binary, CompiledExpression left, CompiledExpression right) {
        String name = constantString(left);
        Expression tested = SyntaxWalker.argumentOf(binary.right(), "typeof");
        CompiledExpression value = tested == null ? null : compiler.findCompiled(tested);
        if (name != null && value != null && evaluator.typeNames.findType(name) instanceof Entity entity) {
            return frame ->
                    RuntimeValues.logical(compiler.references.castOrNull(value.evaluate(frame), entity) != null);
        }
        return frame -> AggregateOperators.in(left.evaluate(frame), RuntimeValues.asAggregate(right.evaluate(frame)));
    }

    /**
     * Compiles {@code constant * right}, as in {@code ['A', 'B'] * TYPEOF(x)}. All instances of a runtime type share
     * one set of type names, so the result is cached for each set.
     */
    private CompiledExpression intersectionWithConstant(@Nullable Object constant, CompiledExpression right) {
        IdentityHashMap<AggregateValue, @Nullable Object> results = new IdentityHashMap<>();
        return frame -> {
            Object value = right.evaluate(frame);
            if (!(value instanceof AggregateValue types && types.holdsTypeNames())) {
                return arithmetic(Operator.TIMES, constant, value);
            }
            Object result = results.get(types);
            if (result == null) {
                result = arithmetic(Operator.TIMES, constant, types);
                if (results.size() < MAX_CACHED_RESULTS) {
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
        Object a = RuntimeValues.unwrap(left);
        Object b = RuntimeValues.unwrap(right);
        if (a instanceof Number x && b instanceof Number y) {
            return Arithmetic.apply(operator, x, y);
        } else if (operator == Operator.PLUS && (a instanceof AggregateValue || b instanceof AggregateValue)) {
            return evaluator.aggregates.union(left, right);
        } else if (operator == Operator.MINUS && a instanceof AggregateValue x) {
            return evaluator.aggregates.difference(x, right);
        } else if (operator == Operator.TIMES && a instanceof AggregateValue x && b instanceof AggregateValue y) {
            return evaluator.aggregates.intersection(x, y);
        } else if (operator == Operator.PLUS && a instanceof String x && b instanceof String y) {
            return concatenate(x, y);
        } else if (operator == Operator.PLUS && a instanceof BinaryValue x && b instanceof BinaryValue y) {
            return new BinaryValue(concatenate(x.digits(), y.digits()));
        }
        throw new EvaluationException(
                "it calculates with " + RuntimeValues.describeKind(left) + " and " + RuntimeValues.describeKind(right));
    }

    private String concatenate(String a, String b) {
        evaluator.budget.checkValueSize(((long) a.length() + b.length()) / 8);
        evaluator.budget.spend((a.length() + b.length()) / 256);
        return a + b;
    }

    private Logical like(@Nullable String text, @Nullable String pattern) {
        if (text == null || pattern == null) {
            return Logical.UNKNOWN;
        }
        evaluator.budget.spend((long) text.length() * pattern.length() / 256);
        return RuntimeValues.logical(LikePattern.matches(text, pattern));
    }

    private static Logical xor(Logical a, Logical b) {
        return a == Logical.UNKNOWN || b == Logical.UNKNOWN ? Logical.UNKNOWN : RuntimeValues.logical(a != b);
    }

    private static @Nullable String constantString(CompiledExpression node) {
        return node instanceof CompiledExpression.Constant constant && constant.known() instanceof String text
                ? text
                : null;
    }
}
