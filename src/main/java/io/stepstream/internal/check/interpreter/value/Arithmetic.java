package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Operator;
import org.jspecify.annotations.Nullable;

/** The arithmetic operators (12.1). A result that is not a finite number is indeterminate. */
public final class Arithmetic {
    private Arithmetic() {}

    public static @Nullable Object apply(Operator operator, Number a, Number b) {
        if (operator == Operator.DIV || operator == Operator.MOD) {
            long divisor = b.longValue();
            if (divisor == 0) {
                return null;
            }
            // The remainder has the sign of the divisor, and (a DIV b) * b + a MOD b is a.
            return operator == Operator.DIV
                    ? Math.floorDiv(a.longValue(), divisor)
                    : Math.floorMod(a.longValue(), divisor);
        }
        double x = a.doubleValue();
        double y = b.doubleValue();
        double real =
                switch (operator) {
                    case PLUS -> x + y;
                    case MINUS -> x - y;
                    case TIMES -> x * y;
                    case DIVIDE -> x / y;
                    default -> Math.pow(x, y);
                };
        if (!(a instanceof Long i && b instanceof Long j) || Math.abs(real) > 0x1p62) {
            return finiteOrNull(real);
        }
        return switch (operator) {
            case PLUS -> (Object) (i + j);
            case MINUS -> (Object) (i - j);
            case TIMES -> (Object) (i * j);
            case POWER -> j >= 0 ? (Object) power(i, j) : finiteOrNull(real);
            default -> finiteOrNull(real);
        };
    }

    public static @Nullable Object finiteOrNull(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** Returns a {@code Long} if the number fits in 64 bits, and otherwise the nearest {@code Double}. */
    public static Object parseInteger(String digits) {
        try {
            return Long.parseLong(digits);
        } catch (NumberFormatException e) {
            return Double.parseDouble(digits);
        }
    }

    private static long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1, square *= square) {
            result *= (rest & 1) == 1 ? square : 1;
        }
        return result;
    }
}
