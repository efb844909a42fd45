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

/** Who refers to an instance: USEDIN, ROLESOF and inverse attributes. The index is built when it is first needed. */
public final class UsedIn {
    private static final int MANY_USERS = 32;

    private final InstanceStore store;
    private final Population population;
    private final StepBudget meter;
    private final ResultCache memo;
    private @Nullable ReverseIndex index;

    public UsedIn(InstanceStore store, Population population, StepBudget meter, ResultCache memo) {
        this.store = store;
        this.population = population;
        this.meter = meter;
        this.memo = memo;
    }

    /** A bag, with a user once for each attribute in which it plays the role; a null role is any. */
    public AggregateValue usedIn(Object used, TypeNames.@Nullable Role role) {
        return users(used, role, AggregateType.Kind.BAG, false);
    }

    /** All the users that an inverse attribute counts, also where it allows only one. */
    public AggregateValue inverse(EntityValue used, Attribute inverse) {
        Type type = inverse.type().base();
        AggregateType.Kind kind = type instanceof AggregateType aggregate ? aggregate.kind() : AggregateType.Kind.SET;
        Entity user = (Entity)
                (type instanceof AggregateType aggregate ? aggregate.member().base() : type);
        TypeNames.Role role = new TypeNames.Role(user, Objects.requireNonNull(inverse.forward()));
        return users(used, role, kind, kind == AggregateType.Kind.BAG);
    }

    public AggregateValue rolesOf(Object used, TypeNames names) {
        MemberList roles = new MemberList(0);
        if (used instanceof EntityValue.Stored stored) {
            ReverseIndex referrers = index();
            for (int i = referrers.first(stored.ordinal()); i < referrers.first(stored.ordinal() + 1); i++) {
                meter.spend(1);
                RuntimeType shape = population.shapeAt(referrers.user(i));
                if (shape.layout == null) {
                    meter.doubt();
                } else {
                    Attribute attribute = shape.slots.get(referrers.slot(i)).attribute();
                    roles.addIfAbsent(names.nameOf(attribute.owner()) + "." + ValueSyntax.upperCase(attribute.name()));
                }
            }
        }
        return new AggregateValue(AggregateType.Kind.SET, roles);
    }

    private AggregateValue users(Object used, TypeNames.@Nullable Role role, AggregateType.Kind kind, boolean repeats) {
        if (!(used instanceof EntityValue.Stored stored)) {
            return new AggregateValue(kind, new MemberList(0));
        }
        int first = index().first(stored.ordinal());
        int end = index().first(stored.ordinal() + 1);
        if (end - first < MANY_USERS) {
            return new AggregateValue(kind, collect(first, end, role, repeats));
        }
        return (AggregateValue) Objects.requireNonNull(memo.recall(
                new ResultCache.Key(this, stored, role, kind, repeats),
                () -> new AggregateValue(kind, collect(first, end, role, repeats))));
    }

    private MemberList collect(int first, int end, TypeNames.@Nullable Role role, boolean repeats) {
        meter.spend((end - first) / 4);
        ReverseIndex referrers = index();
        MemberList users = new MemberList(role == null ? end - first : 0);
        for (int i = first; i < end; i++) {
            int user = referrers.user(i);
            int slot = referrers.slot(i);
            if (!repeats && i > first && referrers.user(i - 1) == user && referrers.slot(i - 1) == slot) {
                continue;
            }
            RuntimeType shape = population.shapeAt(user);
            if (shape.layout == null) {
                meter.doubt();
            }
            if (role == null
                    || (shape.isA(role.entity()) && shape.slots.get(slot).attribute() == role.attribute())) {
                users.add(new EntityValue.Stored(user, shape));
            }
        }
        return users;
    }

    private ReverseIndex index() {
        if (index == null) {
            index = store.referrers();
        }
        return index;
    }
}
