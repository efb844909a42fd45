package io.stepstream.rules;

import io.stepstream.express.Expression;
import io.stepstream.express.Expression.Logical;
import io.stepstream.express.Operator;
import io.stepstream.schema.Entity;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Compiles the operators, and picks what each means for the kinds of its operands. */
final class Operators {
    private static final int MOST_REMEMBERED = 128;

    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;

    Operators(Evaluator evaluator, ExpressionCompiler compiler) {
        this.evaluator = evaluator;
        this.compiler = compiler;
    }

    Node unary(Expression.Unary unary, Names names) {
        Node operand = compiler.compile(unary.operand(), names);
        return switch (unary.operator()) {
            case NOT -> frame -> Values.not(Values.truth(operand.value(frame)));
            case MINUS -> frame -> arithmetic(Operator.MINUS, 0L, Values.number(operand.value(frame)));
            default -> operand;
        };
    }

    Node interval(Expression.Interval interval, Names names) {
        Node[] parts = compiler.compile(Syntax.children(interval), names);
        return frame -> {
            Object low = parts[0].value(frame);
            Object item = parts[1].value(frame);
            Object high = parts[2].value(frame);
            if (low == null || item == null || high == null) {
                return Logical.UNKNOWN;
            }
            return Values.and(
                    evaluator.comparison.ordered(interval.lowOperator(), low, item),
                    evaluator.comparison.ordered(interval.highOperator(), item, high));
        };
    }

    Node binary(Expression.Binary binary, Names names) {
        Operator operator = binary.operator();
        boolean groups = binary.left() instanceof Expression.Group && binary.right() instanceof Expression.Group;
        boolean partial = operator == Operator.COMBINE
                || (groups && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL));
        Node left = operand(binary.left(), names, partial);
        Node right = operand(binary.right(), names, partial);
        Routine routine = names.unit.routine;
        ProbedParameter probed = routine == null ? null : routine.probed();
        if (probed != null && probed.isTest(binary)) {
            return probed.test(binary, left, right, names);
        }
        Comparison comparison = evaluator.comparison;
        return switch (operator) {
            case AND ->
                frame -> {
                    Logical first = Values.truth(left.value(frame));
                    return first == Logical.FALSE ? first : Values.and(first, Values.truth(right.value(frame)));
                };
            case OR ->
                frame -> {
                    Logical first = Values.truth(left.value(frame));
                    return first == Logical.TRUE ? first : Values.or(first, Values.truth(right.value(frame)));
                };
            case XOR -> frame -> xor(Values.truth(left.value(frame)), Values.truth(right.value(frame)));
            case EQUAL -> equal(left, right);
            case NOT_EQUAL -> frame -> Values.not(comparison.equal(left.value(frame), right.value(frame)));
            case INSTANCE_EQUAL -> frame -> Comparison.instanceEqual(left.value(frame), right.value(frame));
            case INSTANCE_NOT_EQUAL ->
                frame -> Values.not(Comparison.instanceEqual(left.value(frame), right.value(frame)));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                frame -> comparison.ordered(operator, left.value(frame), right.value(frame));
            case IN -> in(binary, left, right);
            case LIKE -> frame -> like(Values.string(left.value(frame)), Values.string(right.value(frame)));
            case COMBINE ->
                frame -> left.value(frame) instanceof EntityValue a && right.value(frame) instanceof EntityValue b
                        ? evaluator.constructors.combine(a, b)
                        : null;
            default -> {
                if (operator == Operator.PLUS && textOf(left) != null && textOf(right) != null) {
                    yield new Node.Constant(textOf(left) + textOf(right));
                }
                if (operator == Operator.TIMES && left instanceof Node.Constant known) {
                    yield amongTypes(known.known(), right);
                }
                yield frame -> arithmetic(operator, left.value(frame), right.value(frame));
            }
        };
    }

    private Node operand(Expression expression, Names names, boolean partial) {
        Node node = compiler.compile(expression, names);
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
    private Node equal(Node left, Node right) {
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
    private Node in(Expression.Binary binary, Node left, Node right) {
        String name = textOf(left);
        Expression tested = Syntax.argumentOf(binary.right(), "typeof");
        Node value = tested == null ? null : compiler.nodeOf(tested);
        if (name != null && value != null && evaluator.typeNames.typeNamed(name) instanceof Entity entity) {
            return frame -> Values.logical(compiler.references.isA(value.value(frame), entity) != null);
        }
        return frame -> AggregateOperators.in(left.value(frame), Values.aggregate(right.value(frame)));
    }

    /** As in {@code ['A', 'B'] * TYPEOF(x)}. All instances of a shape have one set of names, and so one result. */
    private Node amongTypes(@Nullable Object constant, Node right) {
        IdentityHashMap<Aggregate, @Nullable Object> results = new IdentityHashMap<>();
        return frame -> {
            Object value = right.value(frame);
            if (!(value instanceof Aggregate types && types.holdsNames())) {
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
        Object a = Values.plain(left);
        Object b = Values.plain(right);
        if (a instanceof Number x && b instanceof Number y) {
            return Arithmetic.apply(operator, x, y);
        } else if (operator == Operator.PLUS && (a instanceof Aggregate || b instanceof Aggregate)) {
            return evaluator.aggregates.union(left, right);
        } else if (operator == Operator.MINUS && a instanceof Aggregate x) {
            return evaluator.aggregates.difference(x, right);
        } else if (operator == Operator.TIMES && a instanceof Aggregate x && b instanceof Aggregate y) {
            return evaluator.aggregates.intersection(x, y);
        } else if (operator == Operator.PLUS && a instanceof String x && b instanceof String y) {
            return joined(x, y);
        } else if (operator == Operator.PLUS && a instanceof Bits x && b instanceof Bits y) {
            return new Bits(joined(x.digits(), y.digits()));
        }
        throw new Fault("it calculates with " + Values.kindOf(left) + " and " + Values.kindOf(right));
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
        return Values.logical(Like.matches(text, pattern));
    }

    private static Logical xor(Logical a, Logical b) {
        return a == Logical.UNKNOWN || b == Logical.UNKNOWN ? Logical.UNKNOWN : Values.logical(a != b);
    }

    private static @Nullable String textOf(Node node) {
        return node instanceof Node.Constant constant && constant.known() instanceof String text ? text : null;
    }
}
