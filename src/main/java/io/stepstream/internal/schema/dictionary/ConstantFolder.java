package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.Expression;
import io.stepstream.internal.express.Operator;
import java.util.OptionalInt;

/** Works out a bound or a width that is made of integers and constants. Any other is left to the rule evaluator. */
final class ConstantFolder {
    /** Ends the work on constants that are defined by each other, and bounds the recursion. */
    private static final int MAX_STEPS = 500;

    private static final int MAX_DIGITS = 18;

    private int steps;

    private ConstantFolder() {}

    static OptionalInt fold(Expression expression, Scope scope) {
        return new ConstantFolder().value(expression, scope);
    }

    private OptionalInt value(Expression expression, Scope scope) {
        if (++steps > MAX_STEPS) {
            return OptionalInt.empty();
        }
        if (expression instanceof Expression.IntegerLiteral literal
                && literal.digits().length() <= MAX_DIGITS) {
            return narrow(Long.parseLong(literal.digits()));
        }
        if (expression instanceof Expression.Reference reference) {
            ScopedDeclaration<Declaration.Constant> constant = scope.constant(reference.name());
            return constant == null
                    ? OptionalInt.empty()
                    : value(constant.syntax().value(), constant.scope());
        }
        if (expression instanceof Expression.Unary unary) {
            return apply(unary.operator(), OptionalInt.of(0), value(unary.operand(), scope));
        }
        if (expression instanceof Expression.Binary binary) {
            return apply(binary.operator(), value(binary.left(), scope), value(binary.right(), scope));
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
            case PLUS -> narrow(a + b);
            case MINUS -> narrow(a - b);
            case TIMES -> narrow(a * b);
            case DIVIDE -> b != 0 && a % b == 0 ? narrow(a / b) : OptionalInt.empty();
            case DIV -> a >= 0 && b > 0 ? narrow(a / b) : OptionalInt.empty();
            case MOD -> a >= 0 && b > 0 ? narrow(a % b) : OptionalInt.empty();
            case POWER -> b >= 0 ? narrow((long) Math.pow((double) a, (double) b)) : OptionalInt.empty();
            default -> OptionalInt.empty();
        };
    }

    private static OptionalInt narrow(long value) {
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }
}
