package io.stepstream.internal.check.rules;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.check.interpreter.document.Population;
import io.stepstream.internal.check.interpreter.value.AggregateValue;
import io.stepstream.internal.check.interpreter.value.BinaryValue;
import io.stepstream.internal.check.interpreter.value.DefinedValue;
import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.EnumerationItem;
import io.stepstream.internal.check.interpreter.value.RuntimeValues;
import io.stepstream.internal.express.Expression.Logical;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Formats run-time values for a rule's message, and records the first instance that it formats. */
final class ValueFormatter {
    private static final int MAX_SHOWN_MEMBERS = 6;

    private final Population population;
    private EntityValue.@Nullable Stored first;

    ValueFormatter(Population population) {
        this.population = population;
    }

    EntityValue.@Nullable Stored firstInstance() {
        return first;
    }

    String format(@Nullable Object value) {
        Object plain = RuntimeValues.unwrap(value);
        if (plain instanceof EntityValue.Stored stored) {
            first = first == null ? stored : first;
            return "#" + population.instance(stored).id();
        } else if (plain instanceof EntityValue.Constructed built) {
            return built.runtimeType().layout + formatList(Arrays.asList(built.values), built.values.length);
        } else if (plain instanceof AggregateValue aggregate) {
            List<@Nullable Object> some = new ArrayList<>();
            for (int i = 0; i < Math.min(aggregate.size(), MAX_SHOWN_MEMBERS); i++) {
                some.add(aggregate.get(i));
            }
            return formatList(some, aggregate.size());
        } else if (plain instanceof String text) {
            return Messages.quote(text);
        } else if (plain instanceof EnumerationItem item) {
            return item.name();
        } else if (plain instanceof BinaryValue bits) {
            return "%" + Messages.shorten(bits.digits());
        }
        return plain == null
                ? "unset"
                : plain instanceof Logical ? ValueSyntax.lowerCase(plain.toString()) : plain.toString();
    }

    /** Formats a value followed by the name of its type, for a rule that tests the type. */
    String formatWithType(@Nullable Object value) {
        if (value instanceof EntityValue.Stored stored) {
            return format(value) + " ("
                    + Messages.shorten(population.instance(stored).type().name()) + ")";
        }
        return value instanceof DefinedValue typed
                ? format(value) + " (" + typed.type().name() + ")"
                : format(value);
    }

    private String formatList(List<@Nullable Object> shown, int size) {
        StringJoiner text =
                new StringJoiner(", ", "(", size > shown.size() ? " and " + (size - shown.size()) + " more)" : ")");
        shown.forEach(member -> text.add(format(member)));
        return text.toString();
    }
}
