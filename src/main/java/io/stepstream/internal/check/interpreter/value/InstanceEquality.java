package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Expression.Logical;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Instance equality, the operator {@code :=:} (12.2.2), in a form that hash tables can use. Unlike the operator, it
 * treats two indeterminate values as equal.
 */
public final class InstanceEquality {
    private InstanceEquality() {}

    public static boolean areEqual(@Nullable Object first, @Nullable Object second) {
        Object a = RuntimeValues.unwrap(first);
        Object b = RuntimeValues.unwrap(second);
        if (a == null || b == null) {
            return a == null && b == null;
        } else if (a instanceof EntityValue || a instanceof String) {
            return a.equals(b);
        } else if (a instanceof Number x && b instanceof Number y) {
            return (a instanceof Long && b instanceof Long) ? a.equals(b) : x.doubleValue() == y.doubleValue();
        } else if (a instanceof EnumerationItem x && b instanceof EnumerationItem y) {
            return x.name().equals(y.name());
        } else if (a instanceof AggregateValue x && b instanceof AggregateValue y) {
            return haveEqualMembers(x, y);
        }
        return a.equals(b);
    }

    public static int hash(@Nullable Object value) {
        Object plain = RuntimeValues.unwrap(value);
        if (plain instanceof Number number) {
            // Adding zero turns -0.0 into 0.0.
            return Double.hashCode(number.doubleValue() + 0.0);
        } else if (plain instanceof EnumerationItem item) {
            return item.name().hashCode();
        } else if (plain instanceof AggregateValue aggregate) {
            int sum = 0;
            for (int i = 0; i < aggregate.size(); i++) {
                sum += spread(hash(aggregate.get(i)));
            }
            return sum;
        }
        return plain instanceof Logical logical ? logical.name().hashCode() : Objects.hashCode(plain);
    }

    public static int spread(int hash) {
        int mixed = (hash ^ hash >>> 16) * 0x9E3779B9;
        return mixed ^ mixed >>> 15;
    }

    private static boolean haveEqualMembers(AggregateValue a, AggregateValue b) {
        if (a.size() != b.size()) {
            return false;
        } else if (a.isUnordered() || b.isUnordered()) {
            return AggregateOperators.without(a, b).size() == 0;
        }
        for (int i = 0; i < a.size(); i++) {
            if (!areEqual(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }
}
