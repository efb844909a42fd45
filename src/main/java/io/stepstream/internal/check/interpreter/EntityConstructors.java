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

/**
 * Creates instances for entity constructors and for the operator {@code ||}, which combines them (9.2.6, 12.10). A
 * partial value, which holds the attributes of only one entity, is represented as an instance whose inherited
 * attributes are unset.
 */
final class EntityConstructors {
    private final Dictionary dictionary;
    private final Population population;
    private final Map<List<RuntimeType>, RuntimeType> combinations = new HashMap<>();

    EntityConstructors(Dictionary dictionary, Population population) {
        this.dictionary = dictionary;
        this.population = population;
    }

    /**
     * Compiles a constructor call. The arguments are the entity's own attributes or, as some schemas write it, all
     * attributes including the inherited ones.
     */
    CompiledExpression compile(Entity entity, CompiledExpression[] arguments, Span at) {
        RuntimeType runtimeType = population.runtimeTypeOf(dictionary.layout(entity));
        int size = runtimeType.slots.size();
        if (arguments.length != entity.explicitAttributes().size() && arguments.length != size) {
            throw new EvaluationException(
                    at, entity.name() + " is built from " + Messages.count(arguments.length, "value"));
        }
        return frame -> {
            @Nullable Object[] values = new Object[size];
            for (int i = 0; i < arguments.length; i++) {
                int slot = size - arguments.length + i;
                values[slot] = coerce(
                        arguments[i].evaluate(frame),
                        runtimeType.slots.get(slot).type());
            }
            return new EntityValue.Constructed(runtimeType, values);
        };
    }

    EntityValue combine(EntityValue a, EntityValue b) {
        RuntimeType runtimeType = combinations.computeIfAbsent(List.of(a.runtimeType(), b.runtimeType()), both -> {
            List<Entity> entities = new ArrayList<>(a.runtimeType().entities());
            entities.addAll(b.runtimeType().entities());
            return population.runtimeTypeOf(entities.isEmpty() ? null : dictionary.complexLayout(entities));
        });
        EntityValue.Constructed result = new EntityValue.Constructed(runtimeType, new Object[runtimeType.slots.size()]);
        copy(a, result);
        copy(b, result);
        return result;
    }

    /** Returns a copy of the instance with only the attributes that the given entity declares. */
    EntityValue partialValue(EntityValue instance, Entity entity) {
        RuntimeType runtimeType = population.runtimeTypeOf(dictionary.layout(entity));
        @Nullable Object[] values = new Object[runtimeType.slots.size()];
        for (Attribute attribute : entity.explicitAttributes()) {
            values[slotOf(runtimeType, attribute)] =
                    population.readExplicit(instance, slotOf(instance.runtimeType(), attribute));
        }
        return new EntityValue.Constructed(runtimeType, values);
    }

    /** Returns a copy of the instance with another value in one slot. The document's own instances never change. */
    EntityValue withSlotValue(EntityValue instance, int slot, @Nullable Object value) {
        EntityValue.Constructed result = new EntityValue.Constructed(
                instance.runtimeType(), new Object[instance.runtimeType().slots.size()]);
        copy(instance, result);
        result.values[slot] =
                coerce(value, instance.runtimeType().slots.get(slot).type());
        return result;
    }

    private void copy(EntityValue from, EntityValue.Constructed into) {
        for (Slot slot : from.runtimeType().slots) {
            Object value = population.readExplicit(from, slot.index());
            if (value != null) {
                into.values[slotOf(into.runtimeType(), slot.attribute())] = value;
            }
        }
    }

    private static int slotOf(RuntimeType runtimeType, Attribute attribute) {
        return Objects.requireNonNull(runtimeType.access(attribute)).slot();
    }

    private static @Nullable Object coerce(@Nullable Object value, Type type) {
        if (value instanceof AggregateValue aggregate && type.base() instanceof AggregateType aggregateType) {
            long first = aggregateType.kind() == AggregateType.Kind.ARRAY
                    ? aggregateType.lowerBound().orElse(1)
                    : 1;
            return DefinedValue.wrap(aggregate.withType(aggregateType, first), type);
        }
        return DefinedValue.wrap(value, type);
    }
}
