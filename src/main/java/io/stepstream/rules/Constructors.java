package io.stepstream.rules;

import io.stepstream.diagnostic.Wording;
import io.stepstream.express.Span;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.Attribute;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Slot;
import io.stepstream.schema.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Entity constructors and the operator {@code ||} (9.2.6, 12.10). A partial value has unset supertypes. */
final class Constructors {
    private final Dictionary dictionary;
    private final Population population;
    private final Map<List<Shape>, Shape> combinations = new HashMap<>();

    Constructors(Dictionary dictionary, Population population) {
        this.dictionary = dictionary;
        this.population = population;
    }

    /** Takes the entity's own attributes or, as some schemas write it, the inherited ones too. */
    Node of(Entity entity, Node[] arguments, Span at) {
        Shape shape = population.shapeOf(dictionary.layout(entity));
        int size = shape.slots.size();
        if (arguments.length != entity.explicitAttributes().size() && arguments.length != size) {
            throw new Fault(at, entity.name() + " is built from " + Wording.count(arguments.length, "value"));
        }
        return frame -> {
            @Nullable Object[] values = new Object[size];
            for (int i = 0; i < arguments.length; i++) {
                int slot = size - arguments.length + i;
                values[slot] =
                        fitted(arguments[i].value(frame), shape.slots.get(slot).type());
            }
            return new EntityValue.Built(shape, values);
        };
    }

    EntityValue combine(EntityValue a, EntityValue b) {
        Shape shape = combinations.computeIfAbsent(List.of(a.shape(), b.shape()), both -> {
            List<Entity> entities = new ArrayList<>(a.shape().entities());
            entities.addAll(b.shape().entities());
            return population.shapeOf(entities.isEmpty() ? null : dictionary.complexLayout(entities));
        });
        EntityValue.Built built = new EntityValue.Built(shape, new Object[shape.slots.size()]);
        copy(a, built);
        copy(b, built);
        return built;
    }

    /** The part of an instance that one entity declares. */
    EntityValue partial(EntityValue instance, Entity entity) {
        Shape shape = population.shapeOf(dictionary.layout(entity));
        @Nullable Object[] values = new Object[shape.slots.size()];
        for (Attribute attribute : entity.explicitAttributes()) {
            values[slotOf(shape, attribute)] = population.explicit(instance, slotOf(instance.shape(), attribute));
        }
        return new EntityValue.Built(shape, values);
    }

    /** A copy with another value in one slot. The document's own instances never change. */
    EntityValue replacing(EntityValue instance, int slot, @Nullable Object value) {
        EntityValue.Built built = new EntityValue.Built(
                instance.shape(), new Object[instance.shape().slots.size()]);
        copy(instance, built);
        built.values[slot] = fitted(value, instance.shape().slots.get(slot).type());
        return built;
    }

    private void copy(EntityValue from, EntityValue.Built into) {
        for (Slot slot : from.shape().slots) {
            Object value = population.explicit(from, slot.index());
            if (value != null) {
                into.values[slotOf(into.shape(), slot.attribute())] = value;
            }
        }
    }

    private static int slotOf(Shape shape, Attribute attribute) {
        return Objects.requireNonNull(shape.access(attribute)).slot();
    }

    private static @Nullable Object fitted(@Nullable Object value, Type type) {
        if (value instanceof Aggregate given && type.base() instanceof AggregateType wanted) {
            long first = wanted.kind() == AggregateType.Kind.ARRAY
                    ? wanted.lowerBound().orElse(1)
                    : 1;
            return Conformance.tagged(given.as(wanted, first), type);
        }
        return Conformance.tagged(value, type);
    }
}
