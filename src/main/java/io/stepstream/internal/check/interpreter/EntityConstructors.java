package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.document.Population;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EvaluationException;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.express.Span;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Entity constructors and the operator {@code ||} (9.2.6, 12.10). A partial value has unset supertypes. */
final class EntityConstructors {
    private final Dictionary dictionary;
    private final Population population;
    private final Map<List<RuntimeType>, RuntimeType> combinations = new HashMap<>();

    EntityConstructors(Dictionary dictionary, Population population) {
        this.dictionary = dictionary;
        this.population = population;
    }

    /** Takes the entity's own attributes or, as some schemas write it, the inherited ones too. */
    CompiledExpression of(Entity entity, CompiledExpression[] arguments, Span at) {
        RuntimeType shape = population.shapeOf(dictionary.layout(entity));
        int size = shape.slots.size();
        if (arguments.length != entity.explicitAttributes().size() && arguments.length != size) {
            throw new EvaluationException(
                    at, entity.name() + " is built from " + Messages.count(arguments.length, "value"));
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
        RuntimeType shape = combinations.computeIfAbsent(List.of(a.shape(), b.shape()), both -> {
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
        RuntimeType shape = population.shapeOf(dictionary.layout(entity));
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

    private static int slotOf(RuntimeType shape, Attribute attribute) {
        return Objects.requireNonNull(shape.access(attribute)).slot();
    }

    private static @Nullable Object fitted(@Nullable Object value, Type type) {
        if (value instanceof AggregateValue given && type.base() instanceof AggregateType wanted) {
            long first = wanted.kind() == AggregateType.Kind.ARRAY
                    ? wanted.lowerBound().orElse(1)
                    : 1;
            return DefinedValue.wrap(given.as(wanted, first), type);
        }
        return DefinedValue.wrap(value, type);
    }
}
