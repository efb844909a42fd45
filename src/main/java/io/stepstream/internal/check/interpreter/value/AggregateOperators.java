package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.schema.dictionary.AggregateType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators on aggregates: union, difference, intersection, subset and membership (12.2.3, 12.6). */
public final class AggregateOperators {
    private final StepBudget budget;

    public AggregateOperators(StepBudget budget) {
        this.budget = budget;
    }

    public static Logical in(@Nullable Object value, @Nullable AggregateValue aggregate) {
        if (value == null || aggregate == null) {
            return Logical.UNKNOWN;
        } else if (aggregate.contains(value)) {
            return Logical.TRUE;
        }
        return aggregate.hasIndeterminate() ? Logical.UNKNOWN : Logical.FALSE;
    }

    /** Returns {@code left + right}. At least one operand must be an aggregate. */
    public AggregateValue union(Object left, Object right) {
        if (!(RuntimeValues.unwrap(left) instanceof AggregateValue a)) {
            AggregateValue b = Objects.requireNonNull(RuntimeValues.asAggregate(right));
            return b.isUnordered()
                    ? append(b, singletonOf(left))
                    : append(b.withMembers(singletonOf(left).copyMembers()), b);
        }
        AggregateValue b = asAggregateOperand(a, right);
        return a.kind() == AggregateType.Kind.AGGREGATE && b.isUnordered() ? append(b, a) : append(a, b);
    }

    public AggregateValue difference(AggregateValue left, Object right) {
        AggregateValue removed = asAggregateOperand(left, right);
        budget.spend((left.size() + removed.size()) / 4);
        return without(left, removed);
    }

    public AggregateValue intersection(AggregateValue a, AggregateValue b) {
        if (!a.isSet() && !b.isSet()) {
            budget.spend(a.size() + b.size());
            return without(a, without(a, b));
        }
        boolean walkFirst = a.holdsTypeNames() != b.holdsTypeNames() ? b.holdsTypeNames() : a.size() <= b.size();
        AggregateValue walked = walkFirst ? a : b;
        AggregateValue searched = walkFirst ? b : a;
        budget.spend(walked.size() / 4);
        MemberList common = new MemberList(0);
        for (int i = 0; i < walked.size(); i++) {
            int position = searched.indexOf(walked.get(i));
            if (position >= 0) {
                common.addIfAbsent(searched.get(position));
            }
        }
        return new AggregateValue(AggregateType.Kind.SET, common);
    }

    public boolean areDisjoint(AggregateValue a, AggregateValue b) {
        return a.size() == 0 || intersection(a, b).size() == 0;
    }

    public boolean isSubset(AggregateValue subset, AggregateValue superset) {
        budget.spend(subset.size() / 4);
        for (int i = 0; i < subset.size(); i++) {
            if (!superset.contains(subset.get(i))) {
                return false;
            }
        }
        return subset.isSet() || without(subset, superset).size() == 0;
    }

    /** Returns {@code from} with one occurrence removed for each occurrence in {@code taken}. */
    public static AggregateValue without(AggregateValue from, AggregateValue removed) {
        int[] toDrop = new int[from.size()];
        for (int i = 0; i < removed.size(); i++) {
            int position = from.indexOf(removed.get(i));
            if (position >= 0) {
                toDrop[position]++;
            }
        }
        MemberList rest = new MemberList(from.size());
        for (int i = 0; i < from.size(); i++) {
            if (toDrop[from.isSet() ? i : from.indexOf(from.get(i))]-- <= 0) {
                rest.add(from.get(i));
            }
        }
        return from.withMembers(rest);
    }

    private AggregateValue append(AggregateValue base, AggregateValue more) {
        budget.spend(more.size() / 4);
        budget.checkValueSize((long) base.size() + more.size());
        MemberList members = null;
        for (int i = 0; i < more.size(); i++) {
            Object member = more.get(i);
            if (members != null && base.isSet()) {
                members.addIfAbsent(member);
            } else if (!base.isSet() || !base.contains(member)) {
                members = members == null ? base.membersForAppend() : members;
                members.add(member);
            }
        }
        return members == null ? base : base.withMembers(members);
    }

    /**
     * Returns the right operand as an aggregate of the members to add or remove. In {@code rows + row}, where
     * {@code rows} is a list of lists, {@code row} counts as one member although it is an aggregate.
     */
    private static AggregateValue asAggregateOperand(AggregateValue left, Object right) {
        return RuntimeValues.unwrap(right) instanceof AggregateValue other
                        && (other.size() == 0 || depth(other) >= depth(left))
                ? other
                : singletonOf(right);
    }

    private static int depth(AggregateValue aggregate) {
        if (aggregate.size() > 0) {
            return RuntimeValues.unwrap(aggregate.get(0)) instanceof AggregateValue inner ? 1 + depth(inner) : 1;
        }
        AggregateType declared = aggregate.declaredType();
        return declared != null && declared.member().base() instanceof AggregateType ? 2 : 1;
    }

    private static AggregateValue singletonOf(Object value) {
        MemberList members = new MemberList(1);
        members.add(value);
        return new AggregateValue(AggregateType.Kind.AGGREGATE, members);
    }
}
