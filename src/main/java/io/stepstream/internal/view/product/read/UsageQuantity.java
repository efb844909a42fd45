package io.stepstream.internal.view.product.read;

import io.stepstream.internal.store.graph.InstanceNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The quantity of a part in one usage. The amount is null if it cannot be read, and the unit is null for pieces. */
record UsageQuantity(@Nullable BigDecimal amount, @Nullable String unit) {
    private static final Set<String> PIECE_UNITS =
            Set.of("", "each", "ea", "piece", "pieces", "pcs", "part", "parts", "count");
    private static final AttributeField QUANTITY = new AttributeField("quantity", 6);

    static UsageQuantity of(InstanceNode usage, InstanceNode used) {
        if (usage.isA("quantified_assembly_component_usage")) {
            return ofMeasure(QUANTITY.link(usage));
        }
        InstanceNode measure = used.isA("product_definition_occurrence") ? used.reference("quantity") : null;
        return measure == null ? new UsageQuantity(BigDecimal.ONE, null) : ofMeasure(measure);
    }

    private static UsageQuantity ofMeasure(@Nullable InstanceNode measure) {
        if (measure == null) {
            return new UsageQuantity(null, null);
        }
        InstanceNode unit = measure.reference("unit_component");
        String name = unit == null ? "" : nameOf(unit);
        boolean pieces = PIECE_UNITS.contains(name.strip().toLowerCase(Locale.ROOT));
        return new UsageQuantity(measure.number("value_component"), pieces ? null : name);
    }

    private static String nameOf(InstanceNode unit) {
        if (unit.isA("derived_unit")) {
            List<String> factors = new ArrayList<>();
            for (InstanceNode element : unit.references("elements")) {
                InstanceNode base = element.reference("unit");
                BigDecimal exponent = element.number("exponent");
                factors.add((base == null ? "?" : simpleNameOf(base)) + "^"
                        + (exponent == null
                                ? "?"
                                : exponent.stripTrailingZeros().toPlainString()));
            }
            return String.join(" ", factors);
        }
        return simpleNameOf(unit);
    }

    private static String simpleNameOf(InstanceNode unit) {
        if (unit.isA("si_unit")) {
            return Objects.requireNonNullElse(unit.enumerationItem("prefix"), "") + unit.enumerationItem("name");
        }
        return Objects.requireNonNullElse(unit.text("name"), unit.type().equals("named_unit") ? "" : unit.type());
    }
}
