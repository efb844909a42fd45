package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Operator;
import java.util.OptionalInt;

/** Evaluates a bound or a width that consists only of integers and constants. The rule evaluator handles all others. */
final class ConstantFolder {
    /** Limits the recursion, and stops the evaluation of constants that are defined in terms of each other. */
    private static final int MAX_STEPS = 500;

    private static final int MAX_DIGITS = 18;

    private int steps;

    private ConstantFolder() {}

    static OptionalInt fold(Expression expression, Scope scope) {
        return new ConstantFolder().evaluate(expression, scope);
    }

    private OptionalInt evaluate(Expression expression, Scope scope) {
        if (++steps > MAX_STEPS) {
            return OptionalInt.empty();
        }
        if (expression instanceof Expression.IntegerLiteral literal
                && literal.digits().length() <= MAX_DIGITS) {
            return toIntIfInRange(Long.parseLong(literal.digits()));
        }
        if (expression instanceof Expression.Reference reference) {
            ScopedDeclaration<Declaration.Constant> constant = scope.constant(reference.name());
            return constant == null
                    ? OptionalInt.empty()
                    : evaluate(constant.syntax().value(), constant.scope());
        }
        if (expression instanceof Expression.Unary unary) {
            return apply(unary.operator(), OptionalInt.of(0), evaluate(unary.operand(), scope));
        }
        if (expression instanceof Expression.Binary binary) {
            return apply(binary.operator(), evaluate(binary.left(), scope), evaluate(binary.right(), scope));
        }
        return OptionalInt.empty();
    }

    private static OptionalInt apply(Operator operator, OptionalInt left, OptionalInt right) {
        if (left.isEmpty() || right.isEmpty()) {
            return OptionalInt.empty();
        }
        long a = left.getAsInt();
        long b = right.getAsInt();
        return switch (operator) {
            case PLUS -> toIntIfInRange(a + b);
            case MINUS -> toIntIfInRange(a - b);
            case TIMES -> toIntIfInRange(a * b);
            case DIVIDE -> b != 0 && a % b == 0 ? toIntIfInRange(a / b) : OptionalInt.empty();
            case DIV -> a >= 0 && b > 0 ? toIntIfInRange(a / b) : OptionalInt.empty();
            case MOD -> a >= 0 && b > 0 ? toIntIfInRange(a % b) : OptionalInt.empty();
            case POWER -> b >= 0 ? toIntIfInRange((long) Math.pow((double) a, (double) b)) : OptionalInt.empty();
            default -> OptionalInt.empty();
        };
    }

    private static OptionalInt toIntIfInRange(long value) {
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }
}
