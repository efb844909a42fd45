package io.stepstream.rules;

import io.stepstream.model.Referrers;
import io.stepstream.model.Spelling;
import io.stepstream.model.Store;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who refers to an instance: USEDIN, ROLESOF and inverse attributes. The index is built when it is first needed. */
final class Usage {
    private static final int MANY_USERS = 32;

    private final Store store;
    private final Population population;
    private final Meter meter;
    private final Memo memo;
    private @Nullable Referrers index;

    Usage(Store store, Population population, Meter meter, Memo memo) {
        this.store = store;
        this.population = population;
        this.meter = meter;
        this.memo = memo;
    }

    /** A bag, with a user once for each attribute in which it plays the role; a null role is any. */
    Aggregate usedIn(Object used, TypeNames.@Nullable Role role) {
        return users(used, role, AggregateType.Kind.BAG, false);
    }

    /** All the users that an inverse attribute counts, also where it allows only one. */
    Aggregate inverse(EntityValue used, Attribute inverse) {
        Type type = inverse.type().base();
        AggregateType.Kind kind = type instanceof AggregateType aggregate ? aggregate.kind() : AggregateType.Kind.SET;
        Entity user = (Entity)
                (type instanceof AggregateType aggregate ? aggregate.member().base() : type);
        TypeNames.Role role = new TypeNames.Role(user, Objects.requireNonNull(inverse.forward()));
        return users(used, role, kind, kind == AggregateType.Kind.BAG);
    }

    Aggregate rolesOf(Object used, TypeNames names) {
        Members roles = new Members(0);
        if (used instanceof EntityValue.Stored stored) {
            Referrers referrers = index();
            for (int i = referrers.first(stored.ordinal()); i < referrers.first(stored.ordinal() + 1); i++) {
                meter.spend(1);
                Shape shape = population.shapeAt(referrers.user(i));
                if (shape.layout == null) {
                    meter.doubt();
                } else {
                    Attribute attribute = shape.slots.get(referrers.slot(i)).attribute();
                    roles.addIfAbsent(names.nameOf(attribute.owner()) + "." + Spelling.upperCase(attribute.name()));
                }
            }
        }
        return new Aggregate(AggregateType.Kind.SET, roles);
    }

    private Aggregate users(Object used, TypeNames.@Nullable Role role, AggregateType.Kind kind, boolean repeats) {
        if (!(used instanceof EntityValue.Stored stored)) {
            return new Aggregate(kind, new Members(0));
        }
        int first = index().first(stored.ordinal());
        int end = index().first(stored.ordinal() + 1);
        if (end - first < MANY_USERS) {
            return new Aggregate(kind, collect(first, end, role, repeats));
        }
        return (Aggregate) Objects.requireNonNull(memo.recall(
                new Memo.Key(this, stored, role, kind, repeats),
                () -> new Aggregate(kind, collect(first, end, role, repeats))));
    }

    private Members collect(int first, int end, TypeNames.@Nullable Role role, boolean repeats) {
        meter.spend((end - first) / 4);
        Referrers referrers = index();
        Members users = new Members(role == null ? end - first : 0);
        for (int i = first; i < end; i++) {
            int user = referrers.user(i);
            int slot = referrers.slot(i);
            if (!repeats && i > first && referrers.user(i - 1) == user && referrers.slot(i - 1) == slot) {
                continue;
            }
            Shape shape = population.shapeAt(user);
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

    private Referrers index() {
        if (index == null) {
            index = store.referrers();
        }
        return index;
    }
}
