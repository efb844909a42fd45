package io.stepstream.internal.check.interpreter.document;

import io.stepstream.internal.check.interpreter.value.AggregateOperators;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EnumerationItem;
import io.stepstream.internal.check.interpreter.value.InstanceEquality;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.check.interpreter.value.StepBudget;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.express.Operator;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Slot;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares values (12.2.1). Two instances are equal if their attributes are equal, even where references form a cycle.
 */
public final class ValueComparison {
    private record Pair(EntityValue a, EntityValue b) {}

    private final Population population;
    private final StepBudget budget;
    private final AggregateOperators aggregates;

    public ValueComparison(Population population, StepBudget budget, AggregateOperators aggregates) {
        this.population = population;
        this.budget = budget;
        this.aggregates = aggregates;
    }

    public static Logical instanceEqual(@Nullable Object a, @Nullable Object b) {
        return a == null || b == null ? Logical.UNKNOWN : RuntimeValues.logical(InstanceEquality.areEqual(a, b));
    }

    public Logical equal(@Nullable Object a, @Nullable Object b) {
        return equal(a, b, null);
    }

    /** Applies {@code <}, {@code <=}, {@code >} or {@code >=}. Returns UNKNOWN for values that cannot be ordered. */
    public Logical compare(Operator operator, @Nullable Object left, @Nullable Object right) {
        Object a = RuntimeValues.unwrap(left);
        Object b = RuntimeValues.unwrap(right);
        if (a instanceof AggregateValue x && b instanceof AggregateValue y) {
            return switch (operator) {
                case LESS_OR_EQUAL -> RuntimeValues.logical(aggregates.isSubset(x, y));
                case GREATER_OR_EQUAL -> RuntimeValues.logical(aggregates.isSubset(y, x));
                default -> Logical.UNKNOWN;
            };
        }
        Integer order = a == null || b == null ? null : order(a, b);
        if (order == null) {
            return Logical.UNKNOWN;
        }
        return RuntimeValues.logical(
                switch (operator) {
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    default -> order >= 0;
                });
    }

    /**
     * Returns a hash code that is consistent with {@link #equal}. It covers an instance's attributes, but does not
     * follow references.
     */
    public int hash(@Nullable Object value) {
        Object plain = RuntimeValues.unwrap(value);
        if (!(plain instanceof EntityValue instance)) {
            return plain instanceof AggregateValue aggregate ? aggregate.size() : InstanceEquality.hash(plain);
        }
        int sum = 0;
        for (Slot slot : instance.runtimeType().slots) {
            Object member =
                    slot.derived() ? null : RuntimeValues.unwrap(population.readExplicit(instance, slot.index()));
            sum += member instanceof EntityValue ? 0 : InstanceEquality.spread(hash(member));
        }
        return sum;
    }

    private static @Nullable Integer order(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        } else if (a instanceof Number x && b instanceof Number y) {
            return Double.compare(x.doubleValue() + 0.0, y.doubleValue() + 0.0);
        } else if (a instanceof String x && b instanceof String y) {
            return Arrays.compare(x.codePoints().toArray(), y.codePoints().toArray());
        } else if (a instanceof Logical x && b instanceof Logical y) {
            return x.compareTo(y);
        } else if (a instanceof BinaryValue x && b instanceof BinaryValue y) {
            return x.digits().compareTo(y.digits());
        } else if (a instanceof EnumerationItem x && b instanceof EnumerationItem y) {
            EnumerationType enumeration = x.enumeration() != null ? x.enumeration() : y.enumeration();
            if (enumeration != null && enumeration.has(x.name()) && enumeration.has(y.name())) {
                return enumeration.items().indexOf(x.name())
                        - enumeration.items().indexOf(y.name());
            }
        }
        return null;
    }

    /**
     * Compares recursively. {@code assumed} holds the pairs whose comparison is in progress. They count as equal, which
     * ends the recursion on a cycle.
     */
    private Logical equal(@Nullable Object left, @Nullable Object right, @Nullable Set<Pair> assumed) {
        Object a = RuntimeValues.unwrap(left);
        Object b = RuntimeValues.unwrap(right);
        if (a instanceof EntityValue x && b instanceof EntityValue y && !x.equals(y)) {
            return equalInstances(x, y, assumed);
        } else if (a instanceof AggregateValue x && b instanceof AggregateValue y) {
            if (x.size() != y.size()) {
                return Logical.FALSE;
            }
            return x.isUnordered() || y.isUnordered() ? equalInAnyOrder(x, y, assumed) : equalInOrder(x, y, assumed);
        }
        return instanceEqual(a, b);
    }

    private Logical equalInstances(EntityValue a, EntityValue b, @Nullable Set<Pair> above) {
        if (a.runtimeType().layout == null || b.runtimeType().layout == null) {
            budget.recordUnknownAccess();
            return Logical.UNKNOWN;
        } else if (!a.runtimeType().entities().equals(b.runtimeType().entities())) {
            return Logical.FALSE;
        }
        Set<Pair> assumed = above == null ? new HashSet<>() : above;
        Pair pair = new Pair(a, b);
        if (!assumed.add(pair)) {
            return Logical.TRUE;
        }
        budget.enterCall();
        Logical result = Logical.TRUE;
        for (Slot slot : a.runtimeType().slots) {
            if (!slot.derived() && result != Logical.FALSE) {
                Object x = population.readExplicit(a, slot.index());
                Object y = population.readExplicit(
                        b,
                        Objects.requireNonNull(b.runtimeType().access(slot.attribute()))
                                .slot());
                // Two instances that both leave an attribute unset agree on it.
                result = x == null && y == null ? result : RuntimeValues.and(result, equal(x, y, assumed));
            }
        }
        budget.leaveCall();
        assumed.remove(pair);
        return result;
    }

    private Logical equalInOrder(AggregateValue a, AggregateValue b, @Nullable Set<Pair> assumed) {
        budget.spend(a.size() / 4);
        Logical result = Logical.TRUE;
        for (int i = 0; i < a.size() && result != Logical.FALSE; i++) {
            result = RuntimeValues.and(result, equal(a.get(i), b.get(i), assumed));
        }
        return result;
    }

    /**
     * Compares two aggregates as bags. Identical members are removed first, so that the quadratic search has little
     * left to do.
     */
    private Logical equalInAnyOrder(AggregateValue first, AggregateValue second, @Nullable Set<Pair> assumed) {
        budget.spend(first.size());
        AggregateValue a = AggregateOperators.without(first, second);
        AggregateValue b = AggregateOperators.without(second, first);
        boolean[] paired = new boolean[b.size()];
        Logical result = first.hasIndeterminate() ? Logical.UNKNOWN : Logical.TRUE;
        for (int i = 0; i < a.size() && result != Logical.FALSE; i++) {
            Logical best = Logical.FALSE;
            for (int j = 0; j < b.size() && best != Logical.TRUE; j++) {
                budget.spend(1);
                if (!paired[j]) {
                    best = RuntimeValues.or(best, equal(a.get(i), b.get(j), assumed));
                    paired[j] = best == Logical.TRUE;
                }
            }
            result = RuntimeValues.and(result, best);
        }
        return result;
    }
}
