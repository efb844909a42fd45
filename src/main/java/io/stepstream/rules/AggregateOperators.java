package io.stepstream.rules;

import io.stepstream.express.Expression.Logical;
import io.stepstream.schema.AggregateType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Union, difference, intersection, subset and membership (12.2.3, 12.6). */
final class AggregateOperators {
    private final Meter meter;

    AggregateOperators(Meter meter) {
        this.meter = meter;
    }

    static Logical in(@Nullable Object value, @Nullable Aggregate aggregate) {
        if (value == null || aggregate == null) {
            return Logical.UNKNOWN;
        } else if (aggregate.contains(value)) {
            return Logical.TRUE;
        }
        return aggregate.hasIndeterminate() ? Logical.UNKNOWN : Logical.FALSE;
    }

    /** At least one operand is an aggregate. */
    Aggregate union(Object left, Object right) {
        if (!(Values.plain(left) instanceof Aggregate a)) {
            Aggregate b = Objects.requireNonNull(Values.aggregate(right));
            return b.isUnordered()
                    ? extended(b, single(left))
                    : extended(b.with(single(left).copy()), b);
        }
        Aggregate b = operandOf(a, right);
        return a.kind() == AggregateType.Kind.AGGREGATE && b.isUnordered() ? extended(b, a) : extended(a, b);
    }

    Aggregate difference(Aggregate left, Object right) {
        Aggregate taken = operandOf(left, right);
        meter.spend((left.size() + taken.size()) / 4);
        return without(left, taken);
    }

    Aggregate intersection(Aggregate a, Aggregate b) {
        if (!a.isSet() && !b.isSet()) {
            meter.spend(a.size() + b.size());
            return without(a, without(a, b));
        }
        boolean walkFirst = a.holdsNames() != b.holdsNames() ? b.holdsNames() : a.size() <= b.size();
        Aggregate walked = walkFirst ? a : b;
        Aggregate searched = walkFirst ? b : a;
        meter.spend(walked.size() / 4);
        Members common = new Members(0);
        for (int i = 0; i < walked.size(); i++) {
            int position = searched.indexOf(walked.get(i));
            if (position >= 0) {
                common.addIfAbsent(searched.get(position));
            }
        }
        return new Aggregate(AggregateType.Kind.SET, common);
    }

    boolean areDisjoint(Aggregate a, Aggregate b) {
        return a.size() == 0 || intersection(a, b).size() == 0;
    }

    boolean isSubset(Aggregate part, Aggregate whole) {
        meter.spend(part.size() / 4);
        for (int i = 0; i < part.size(); i++) {
            if (!whole.contains(part.get(i))) {
                return false;
            }
        }
        return part.isSet() || without(part, whole).size() == 0;
    }

    /** Takes one occurrence out for each that the other has. */
    static Aggregate without(Aggregate from, Aggregate taken) {
        int[] toDrop = new int[from.size()];
        for (int i = 0; i < taken.size(); i++) {
            int position = from.indexOf(taken.get(i));
            if (position >= 0) {
                toDrop[position]++;
            }
        }
        Members rest = new Members(from.size());
        for (int i = 0; i < from.size(); i++) {
            if (toDrop[from.isSet() ? i : from.indexOf(from.get(i))]-- <= 0) {
                rest.add(from.get(i));
            }
        }
        return from.with(rest);
    }

    private Aggregate extended(Aggregate base, Aggregate more) {
        meter.spend(more.size() / 4);
        meter.requireRoom((long) base.size() + more.size());
        Members members = null;
        for (int i = 0; i < more.size(); i++) {
            Object member = more.get(i);
            if (members != null && base.isSet()) {
                members.addIfAbsent(member);
            } else if (!base.isSet() || !base.contains(member)) {
                members = members == null ? base.extensible() : members;
                members.add(member);
            }
        }
        return members == null ? base : base.with(members);
    }

    /** In {@code rows + row} the right operand is one member, although it is an aggregate. */
    private static Aggregate operandOf(Aggregate left, Object right) {
        return Values.plain(right) instanceof Aggregate other && (other.size() == 0 || depth(other) >= depth(left))
                ? other
                : single(right);
    }

    private static int depth(Aggregate aggregate) {
        if (aggregate.size() > 0) {
            return Values.plain(aggregate.get(0)) instanceof Aggregate inner ? 1 + depth(inner) : 1;
        }
        AggregateType declared = aggregate.declared();
        return declared != null && declared.member().base() instanceof AggregateType ? 2 : 1;
    }

    private static Aggregate single(Object value) {
        Members members = new Members(1);
        members.add(value);
        return new Aggregate(AggregateType.Kind.AGGREGATE, members);
    }
}
