package io.stepstream.internal.store.graph;

import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.store.ReverseIndex;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance in a {@link InstanceGraph}, read when it is asked. An attribute is named as {@code name}, or as
 * {@code entity.name} where an instance may have inherited two. One that it lacks reads as unset.
 */
public final class InstanceNode {
    private static final Value UNSET = new Value.Unset();

    private final InstanceGraph graph;
    private final int ordinal;

    InstanceNode(InstanceGraph graph, int ordinal) {
        this.graph = graph;
        this.ordinal = ordinal;
    }

    public long id() {
        return graph.store().idAt(ordinal);
    }

    /** Its place in the input, from 0. */
    public int ordinal() {
        return ordinal;
    }

    public long line() {
        return graph.store().at(ordinal).position().line();
    }

    /** As JSON has it: {@code length_unit+si_unit}. */
    public String type() {
        return instanceType().name();
    }

    public InstanceType instanceType() {
        return graph.store().typeAt(ordinal);
    }

    public boolean isA(String entity) {
        return graph.isA(instanceType(), entity);
    }

    /** Whether all its values have names. If not, only those in known records of a complex instance have. */
    public boolean fits() {
        return instanceType().layout() != null;
    }

    public List<Value> parameters() {
        return graph.valuesAt(ordinal);
    }

    public Value value(String attribute) {
        int slot = slotOf(attribute);
        return slot < 0 ? UNSET : parameters().get(slot);
    }

    public @Nullable String text(String attribute) {
        return plain(attribute) instanceof Value.Text text ? text.value() : null;
    }

    /** An enumeration item, or {@code t}, {@code f} or {@code u}. */
    public @Nullable String item(String attribute) {
        return plain(attribute) instanceof Value.Enumeration enumeration ? enumeration.item() : null;
    }

    public @Nullable BigDecimal number(String attribute) {
        return numberOf(value(attribute));
    }

    /** Null also for a number whose exponent is so large that writing it out would exhaust the heap. */
    public static @Nullable BigDecimal numberOf(Value value) {
        if (value instanceof Value.Typed typed) {
            return numberOf(typed.value());
        }
        String digits = value instanceof Value.Real real
                ? real.digits()
                : value instanceof Value.Whole whole ? whole.digits() : null;
        try {
            BigDecimal number = digits == null || digits.length() > 1000 ? null : new BigDecimal(digits);
            return number == null || Math.abs((long) number.scale()) > 1000 ? null : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    public @Nullable InstanceNode link(String attribute) {
        return plain(attribute) instanceof Value.Reference reference ? graph.get(reference.id()) : null;
    }

    /** The instances that the attribute refers to at any depth, in order. */
    public List<InstanceNode> links(String attribute) {
        return linksIn(value(attribute));
    }

    /** The instances that a value refers to at any depth, in order. */
    public List<InstanceNode> linksIn(Value value) {
        List<InstanceNode> links = new ArrayList<>();
        collect(value, links);
        return links;
    }

    /** The instances of an entity that refer to this one in an attribute, each once, in the order of the input. */
    public List<InstanceNode> users(String entity, String attribute) {
        return users((user, slot) -> user.isA(entity) && user.slotOf(attribute) == slot);
    }

    /** All that refer to this one, each once, in the order of the input. */
    public List<InstanceNode> users() {
        return users((user, slot) -> true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InstanceNode linked && linked.ordinal == ordinal;
    }

    @Override
    public int hashCode() {
        return ordinal;
    }

    @Override
    public String toString() {
        return "#" + id() + " " + type();
    }

    private interface Role {
        boolean isPlayedBy(InstanceNode user, int slot);
    }

    private List<InstanceNode> users(Role role) {
        ReverseIndex referrers = graph.store().referrers();
        List<InstanceNode> users = new ArrayList<>();
        int last = -1;
        for (int entry = referrers.first(ordinal); entry < referrers.first(ordinal + 1); entry++) {
            InstanceNode user = graph.at(referrers.user(entry));
            if (user.ordinal != last && role.isPlayedBy(user, referrers.slot(entry))) {
                users.add(user);
                last = user.ordinal;
            }
        }
        return users;
    }

    private int slotOf(String attribute) {
        Layout layout = instanceType().layout();
        if (layout == null) {
            return instanceType().complex() ? slotInRecords(attribute) : -1;
        }
        Slot slot = layout.slot(attribute);
        return slot == null ? -1 : slot.index();
    }

    /** Each record of a complex instance has its entity's own attributes, whatever the other records are. */
    private int slotInRecords(String attribute) {
        int first = 0;
        for (InstanceType.Part record : instanceType().parts()) {
            Entity entity = graph.store().types().dictionary().entity(record.name());
            List<Attribute> own = entity == null ? List.of() : entity.explicitAttributes();
            for (int i = 0; own.size() == record.size() && i < own.size(); i++) {
                if (own.get(i).name().equals(attribute)
                        || own.get(i).qualifiedName().equals(attribute)) {
                    return first + i;
                }
            }
            first += record.size();
        }
        return -1;
    }

    private Value plain(String attribute) {
        Value value = value(attribute);
        while (value instanceof Value.Typed typed) {
            value = typed.value();
        }
        return value;
    }

    private void collect(Value value, List<InstanceNode> links) {
        if (value instanceof Value.Reference reference) {
            InstanceNode target = graph.get(reference.id());
            if (target != null) {
                links.add(target);
            }
        } else if (value instanceof Value.Typed typed) {
            collect(typed.value(), links);
        } else if (value instanceof Value.Aggregate aggregate) {
            aggregate.members().forEach(member -> collect(member, links));
        } else if (value instanceof Value.Parameters several) {
            several.values().forEach(member -> collect(member, links));
        }
    }
}
