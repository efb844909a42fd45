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

/** Finds the size of a unit by following its conversion factors down to metres or radians. */
final class UnitResolver {
    /** Real chains of conversions have two or three links, so a longer one is taken to be a cycle. */
    private static final int MAX_CONVERSION_DEPTH = 16;

    private static final Map<String, Integer> PREFIX_EXPONENTS = Map.ofEntries(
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
    private record KnownUnit(Unit unit, String namePattern) {
        /**
         * Returns whether the other unit has the same size, within rounding. A named unit of angle gets more slack,
         * because exporters round a degree to as little as 0.01745 radians.
         */
        boolean isNear(Unit other) {
            BigDecimal slack = unit.factor().movePointLeft(unit.angle() && isNamed(other.name()) ? 3 : 6);
            return unit.angle() == other.angle()
                    && unit.factor().subtract(other.factor()).abs().compareTo(slack) <= 0;
        }

        boolean isNamed(String name) {
            return name.strip().toLowerCase(Locale.ROOT).matches(namePattern);
        }
    }

    private static final List<KnownUnit> KNOWN_UNITS = List.of(
            new KnownUnit(Unit.MILLIMETRE, "mm|millimet(re|er)s?"),
            new KnownUnit(Unit.INCH, "in|inch(es)?"),
            new KnownUnit(Unit.DEGREE, "deg|degrees?"),
            new KnownUnit(Unit.RADIAN, "rad|radians?"),
            knownLength("m", "1000", "m|met(re|er)s?"),
            knownLength("cm", "10", "cm|centimet(re|er)s?"),
            knownLength("um", "0.001", "um|microns?|micromet(re|er)s?"),
            knownLength("ft", "304.8", "ft|foot|feet"),
            knownLength("mil", "0.0254", "mils?|thou"));

    private final Map<Long, Optional<Unit>> resolved = new HashMap<>();

    /** Returns the unit, or null if the instance does not lead to a unit of length or angle. */
    @Nullable
    Unit resolve(@Nullable InstanceNode unit) {
        return unit == null
                ? null
                : resolved.computeIfAbsent(unit.id(), id -> Optional.ofNullable(followConversions(unit, 0)))
                        .orElse(null);
    }

    /** Returns a warning if a unit's name contradicts its conversion factor, and otherwise null. */
    @Nullable
    String findNameMismatch(InstanceNode instance) {
        Unit unit = resolve(instance);
        String name = instance.text("conversion_based_unit.name");
        if (unit == null
                || name == null
                || KNOWN_UNITS.stream().noneMatch(k -> k.isNamed(name) && !k.unit.equals(unit))) {
            return null;
        }
        return "unit #" + instance.id() + " is named '" + name + "', but its conversion factor makes it "
                + unit.factor().toPlainString() + (unit.angle() ? " deg" : " mm") + "; the factor is used";
    }

    private static @Nullable Unit followConversions(@Nullable InstanceNode unit, int depth) {
        if (unit == null || depth > MAX_CONVERSION_DEPTH) {
            return null;
        }
        if (unit.isA("si_unit")) {
            return readSiUnit(unit);
        }
        if (unit.isA("derived_unit")) {
            List<InstanceNode> elements = unit.references("elements");
            BigDecimal exponent = elements.size() == 1 ? elements.get(0).number("exponent") : null;
            return exponent != null && exponent.compareTo(BigDecimal.ONE) == 0
                    ? followConversions(elements.get(0).reference("unit"), depth + 1)
                    : null;
        }
        InstanceNode conversion = unit.reference("conversion_factor");
        BigDecimal multiplier = conversion == null ? null : conversion.number("value_component");
        Unit base = conversion == null ? null : followConversions(conversion.reference("unit_component"), depth + 1);
        if (multiplier == null || base == null || multiplier.signum() <= 0) {
            return null;
        }
        String name = unit.text("conversion_based_unit.name");
        BigDecimal factor = MeasureReader.normalize(multiplier.multiply(base.factor(), MathContext.DECIMAL128));
        return toKnownUnit(new Unit(name == null || name.isBlank() ? "#" + unit.id() : name, factor, base.angle()));
    }

    private static @Nullable Unit readSiUnit(InstanceNode unit) {
        String name = unit.enumerationItem("si_unit.name");
        String prefix = unit.enumerationItem("prefix");
        Integer power = prefix == null ? Integer.valueOf(0) : PREFIX_EXPONENTS.get(prefix);
        boolean angle = "radian".equals(name);
        if (power == null || !(angle || "metre".equals(name))) {
            return null;
        }
        BigDecimal baseFactor = angle ? Unit.RADIAN.factor() : BigDecimal.valueOf(1000);
        return toKnownUnit(new Unit(
                (prefix == null ? "" : prefix) + name,
                MeasureReader.normalize(baseFactor.movePointRight(power)),
                angle));
    }

    private static Unit toKnownUnit(Unit unit) {
        for (KnownUnit known : KNOWN_UNITS) {
            if (known.isNear(unit)) {
                return known.unit();
            }
        }
        // A unit with a well-known name but another size is named by its size, so that nobody mistakes it.
        return KNOWN_UNITS.stream().anyMatch(known -> known.isNamed(unit.name()))
                ? new Unit(unit.factor().toPlainString() + (unit.angle() ? " deg" : " mm"), unit.factor(), unit.angle())
                : unit;
    }

    private static KnownUnit knownLength(String symbol, String millimetres, String names) {
        return new KnownUnit(new Unit(symbol, new BigDecimal(millimetres), false), names);
    }
}
