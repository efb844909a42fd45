package io.stepstream.internal.view.pmi.read.measure;

import io.stepstream.internal.store.graph.InstanceNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows a unit instance through its conversion factors down to metres or radians. */
final class UnitResolver {
    /** Real chains have two or three links, so a longer one is a cycle. */
    private static final int LONGEST_CHAIN = 16;

    private static final Map<String, Integer> POWERS = Map.ofEntries(
            Map.entry("exa", 18),
            Map.entry("peta", 15),
            Map.entry("tera", 12),
            Map.entry("giga", 9),
            Map.entry("mega", 6),
            Map.entry("kilo", 3),
            Map.entry("hecto", 2),
            Map.entry("deca", 1),
            Map.entry("deci", -1),
            Map.entry("centi", -2),
            Map.entry("milli", -3),
            Map.entry("micro", -6),
            Map.entry("nano", -9),
            Map.entry("pico", -12),
            Map.entry("femto", -15),
            Map.entry("atto", -18));

    /** A well-known unit, and the names that exporters give it. */
    private record Known(Unit unit, String names) {
        /** No decimal is a degree in radians, and exporters cut it as short as 0.01745. */
        boolean isNear(Unit other) {
            BigDecimal slack = unit.factor().movePointLeft(unit.angle() && isNamed(other.name()) ? 3 : 6);
            return unit.angle() == other.angle()
                    && unit.factor().subtract(other.factor()).abs().compareTo(slack) <= 0;
        }

        boolean isNamed(String name) {
            return name.strip().toLowerCase(Locale.ROOT).matches(names);
        }
    }

    private static final List<Known> KNOWN = List.of(
            new Known(Unit.MILLIMETRE, "mm|millimet(re|er)s?"),
            new Known(Unit.INCH, "in|inch(es)?"),
            new Known(Unit.DEGREE, "deg|degrees?"),
            new Known(Unit.RADIAN, "rad|radians?"),
            length("m", "1000", "m|met(re|er)s?"),
            length("cm", "10", "cm|centimet(re|er)s?"),
            length("um", "0.001", "um|microns?|micromet(re|er)s?"),
            length("ft", "304.8", "ft|foot|feet"),
            length("mil", "0.0254", "mils?|thou"));

    private final Map<Long, Optional<Unit>> resolved = new HashMap<>();

    @Nullable
    Unit of(@Nullable InstanceNode unit) {
        return unit == null
                ? null
                : resolved.computeIfAbsent(unit.id(), id -> Optional.ofNullable(resolve(unit, 0)))
                        .orElse(null);
    }

    /** What is odd about a unit whose name says one thing and whose factor another; else null. */
    @Nullable
    String contradiction(InstanceNode instance) {
        Unit unit = of(instance);
        String name = instance.text("conversion_based_unit.name");
        if (unit == null || name == null || KNOWN.stream().noneMatch(k -> k.isNamed(name) && !k.unit.equals(unit))) {
            return null;
        }
        return "unit #" + instance.id() + " is named '" + name + "', but its conversion factor makes it "
                + unit.factor().toPlainString() + (unit.angle() ? " deg" : " mm") + "; the factor is used";
    }

    private static @Nullable Unit resolve(@Nullable InstanceNode unit, int depth) {
        if (unit == null || depth > LONGEST_CHAIN) {
            return null;
        }
        if (unit.isA("si_unit")) {
            return si(unit);
        }
        if (unit.isA("derived_unit")) {
            List<InstanceNode> elements = unit.links("elements");
            BigDecimal exponent = elements.size() == 1 ? elements.get(0).number("exponent") : null;
            return exponent != null && exponent.compareTo(BigDecimal.ONE) == 0
                    ? resolve(elements.get(0).link("unit"), depth + 1)
                    : null;
        }
        InstanceNode conversion = unit.link("conversion_factor");
        BigDecimal times = conversion == null ? null : conversion.number("value_component");
        Unit base = conversion == null ? null : resolve(conversion.link("unit_component"), depth + 1);
        if (times == null || base == null || times.signum() <= 0) {
            return null;
        }
        String name = unit.text("conversion_based_unit.name");
        BigDecimal factor = MeasureReader.plain(times.multiply(base.factor(), MathContext.DECIMAL128));
        return known(new Unit(name == null || name.isBlank() ? "#" + unit.id() : name, factor, base.angle()));
    }

    private static @Nullable Unit si(InstanceNode unit) {
        String name = unit.item("si_unit.name");
        String prefix = unit.item("prefix");
        Integer power = prefix == null ? Integer.valueOf(0) : POWERS.get(prefix);
        boolean angle = "radian".equals(name);
        if (power == null || !(angle || "metre".equals(name))) {
            return null;
        }
        BigDecimal whole = angle ? Unit.RADIAN.factor() : BigDecimal.valueOf(1000);
        return known(new Unit(
                (prefix == null ? "" : prefix) + name, MeasureReader.plain(whole.movePointRight(power)), angle));
    }

    private static Unit known(Unit unit) {
        for (Known known : KNOWN) {
            if (known.isNear(unit)) {
                return known.unit();
            }
        }
        // A well-known name on another size would pass for the real thing.
        return KNOWN.stream().anyMatch(known -> known.isNamed(unit.name()))
                ? new Unit(unit.factor().toPlainString() + (unit.angle() ? " deg" : " mm"), unit.factor(), unit.angle())
                : unit;
    }

    private static Known length(String symbol, String millimetres, String names) {
        return new Known(new Unit(symbol, new BigDecimal(millimetres), false), names);
    }
}
