package io.stepstream.internal.check.interpreter.document;

import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.MemberList;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.check.interpreter.value.StepBudget;
import io.stepstream.internal.check.interpreter.value.TypeNames;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.ReverseIndex;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the users of an instance, which are the instances that refer to it, for USEDIN, ROLESOF and inverse attributes.
 * The reverse index is built on first use.
 */
public final class UsedIn {
    private static final int MIN_REFERENCES_TO_CACHE = 32;

    private final InstanceStore store;
    private final Population population;
    private final StepBudget budget;
    private final ResultCache cache;
    private @Nullable ReverseIndex index;

    public UsedIn(InstanceStore store, Population population, StepBudget budget, ResultCache cache) {
        this.store = store;
        this.population = population;
        this.budget = budget;
        this.cache = cache;
    }

    /**
     * Returns a BAG that holds each user once for each attribute through which it plays the role. A null role matches
     * every attribute.
     */
    public AggregateValue usedIn(Object used, TypeNames.@Nullable Role role) {
        return findUsers(used, role, AggregateType.Kind.BAG, false);
    }

    /** Returns all users that an inverse attribute counts, even if the attribute allows only one. */
    public AggregateValue inverse(EntityValue used, Attribute inverse) {
        Type type = inverse.type().base();
        AggregateType.Kind kind = type instanceof AggregateType aggregate ? aggregate.kind() : AggregateType.Kind.SET;
        Entity user = (Entity)
                (type instanceof AggregateType aggregate ? aggregate.member().base() : type);
        TypeNames.Role role = new TypeNames.Role(user, Objects.requireNonNull(inverse.forward()));
        return findUsers(used, role, kind, kind == AggregateType.Kind.BAG);
    }

    public AggregateValue rolesOf(Object used, TypeNames names) {
        MemberList roles = new MemberList(0);
        if (used instanceof EntityValue.Stored stored) {
            ReverseIndex referrers = index();
            for (int i = referrers.firstEntry(stored.ordinal()); i < referrers.firstEntry(stored.ordinal() + 1); i++) {
                budget.spend(1);
                RuntimeType runtimeType = population.runtimeTypeAt(referrers.referrer(i));
                if (runtimeType.layout == null) {
                    budget.recordUnknownAccess();
                } else {
                    Attribute attribute =
                            runtimeType.slots.get(referrers.slot(i)).attribute();
                    roles.addIfAbsent(names.nameOf(attribute.owner()) + "." + ValueSyntax.upperCase(attribute.name()));
                }
            }
        }
        return new AggregateValue(AggregateType.Kind.SET, roles);
    }

    private AggregateValue findUsers(
            Object used, TypeNames.@Nullable Role role, AggregateType.Kind kind, boolean keepDuplicates) {
        if (!(used instanceof EntityValue.Stored stored)) {
            return new AggregateValue(kind, new MemberList(0));
        }
        int first = index().firstEntry(stored.ordinal());
        int end = index().firstEntry(stored.ordinal() + 1);
        if (end - first < MIN_REFERENCES_TO_CACHE) {
            return new AggregateValue(kind, collect(first, end, role, keepDuplicates));
        }
        return (AggregateValue) Objects.requireNonNull(cache.getOrCompute(
                new ResultCache.Key(this, stored, role, kind, keepDuplicates),
                () -> new AggregateValue(kind, collect(first, end, role, keepDuplicates))));
    }

    private MemberList collect(int first, int end, TypeNames.@Nullable Role role, boolean keepDuplicates) {
        budget.spend((end - first) / 4);
        ReverseIndex referrers = index();
        MemberList users = new MemberList(role == null ? end - first : 0);
        for (int i = first; i < end; i++) {
            int user = referrers.referrer(i);
            int slot = referrers.slot(i);
            if (!keepDuplicates && i > first && referrers.referrer(i - 1) == user && referrers.slot(i - 1) == slot) {
                continue;
            }
            RuntimeType runtimeType = population.runtimeTypeAt(user);
            if (runtimeType.layout == null) {
                budget.recordUnknownAccess();
            }
            if (role == null
                    || (runtimeType.isA(role.entity())
                            && runtimeType.slots.get(slot).attribute() == role.attribute())) {
                users.add(new EntityValue.Stored(user, runtimeType));
            }
        }
        return users;
    }

    private ReverseIndex index() {
        if (index == null) {
            index = store.reverseIndex();
        }
        return index;
    }
}
