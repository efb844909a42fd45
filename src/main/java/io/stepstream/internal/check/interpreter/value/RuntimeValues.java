package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Expression.Logical;
import org.jspecify.annotations.Nullable;

/**
 * Casts run-time values, and implements the three-valued logic of EXPRESS.
 *
 * <p>A value is a {@code Long}, {@code Double}, {@code String}, {@link Logical}, {@link BinaryValue},
 * {@link EnumerationItem}, {@link AggregateValue} or {@link EntityValue}. Any but the last may be wrapped in a
 * {@link DefinedValue}. Null is the indeterminate value, which EXPRESS writes as {@code ?}. The {@code as} methods
 * throw {@link EvaluationException} for a value of another kind.
 */
public final class RuntimeValues {
    private RuntimeValues() {}

    public static @Nullable Object unwrap(@Nullable Object value) {
        return value instanceof DefinedValue typed ? typed.value() : value;
    }

    public static Logical logical(boolean truth) {
        return truth ? Logical.TRUE : Logical.FALSE;
    }

    /** Returns the value as a truth value. An indeterminate value counts as UNKNOWN (12.4). */
    public static Logical asLogical(@Nullable Object value) {
        Object plain = unwrap(value);
        return plain == null ? Logical.UNKNOWN : cast(Logical.class, "a truth value", plain);
    }

    public static Logical not(Logical value) {
        return value == Logical.UNKNOWN ? value : logical(value == Logical.FALSE);
    }

    public static Logical and(Logical a, Logical b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    public static Logical or(Logical a, Logical b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    public static @Nullable AggregateValue asAggregate(@Nullable Object value) {
        Object plain = unwrap(value);
        return plain == null ? null : cast(AggregateValue.class, "an aggregate", plain);
    }

    public static @Nullable Number asNumber(@Nullable Object value) {
        Object plain = unwrap(value);
        return plain == null ? null : cast(Number.class, "a number", plain);
    }

    public static @Nullable String asString(@Nullable Object value) {
        Object plain = unwrap(value);
        return plain == null ? null : cast(String.class, "a string", plain);
    }

    public static String describeKind(Object value) {
        Object plain = unwrap(value);
        if (plain instanceof Number) {
            return "a number";
        } else if (plain instanceof String) {
            return "a string";
        } else if (plain instanceof AggregateValue) {
            return "an aggregate";
        } else if (plain instanceof EntityValue) {
            return "an instance";
        } else if (plain instanceof Logical) {
            return "a truth value";
        }
        return plain instanceof EnumerationItem ? "an enumeration item" : "a binary";
    }

    private static <T> T cast(Class<T> kind, String name, Object value) {
        if (!kind.isInstance(value)) {
            throw EvaluationException.expected(name, value);
        }
        return kind.cast(value);
    }
}
