package io.stepstream.internal.view.pmi.arm;

import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.list;
import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.real;

import io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.InstanceBuilder;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers with their units, and the units, qualifiers and coordinate spaces that they share. */
final class ArmQuantityWriter {
    private static final Set<String> ANGLES = Set.of("deg", "rad", "mrad", "gon", "grad");
    private static final Set<String> LENGTHS = Set.of("mm", "cm", "m", "in", "ft");

    /** A unit. Its kind is {@code length}, {@code angle} or {@code ratio}, and its factor is in mm or degrees. */
    record ArmUnit(String name, BigDecimal factor, String kind) {
        static final ArmUnit MILLIMETRE = new ArmUnit("mm", BigDecimal.ONE, "length");
        static final ArmUnit DEGREE = new ArmUnit("deg", BigDecimal.ONE, "angle");
        static final ArmUnit RATIO = new ArmUnit("ratio", BigDecimal.ONE, "ratio");

        /** Null for no unit. One that its name does not place is of the kind that is expected. */
        static @Nullable ArmUnit of(@Nullable String name, @Nullable BigDecimal factor, boolean angleExpected) {
            if (name == null || factor == null) {
                return "ratio".equals(name) ? RATIO : null;
            }
            boolean angle = ANGLES.contains(name) || (angleExpected && !LENGTHS.contains(name));
            return new ArmUnit(name, factor.stripTrailingZeros(), angle ? "angle" : "length");
        }

        boolean isAngle() {
            return kind.equals("angle");
        }

        private String stem() {
            return isAngle() ? "plane_angle" : kind;
        }
    }

    private final ArmInstanceWriter population;
    private final Map<ArmUnit, Value> units = new HashMap<>();
    private final Map<String, Value> qualifiers = new HashMap<>();

    ArmQuantityWriter(ArmInstanceWriter population) {
        this.population = population;
    }

    /** A length, angle or ratio that is also an instance of another entity, if one is given. */
    InstanceBuilder amount(@Nullable String also, BigDecimal number, ArmUnit scale) {
        return population
                .of(scale.kind() + "_data_element" + (also == null ? "" : "+" + also))
                .set("unit", unit(scale))
                .set("value_component", new Value.Typed(scale.stem() + "_measure", real(number)));
    }

    /** A value_limit, or another item that has a type qualifier. */
    InstanceBuilder qualified(String entity, BigDecimal number, ArmUnit scale, String qualifier) {
        Value shared = qualifiers.computeIfAbsent(
                qualifier,
                name -> population
                        .of("pre_defined_type_qualifier")
                        .text("name", name)
                        .write());
        return amount(entity, number, scale).set("qualifiers", list(List.of(shared)));
    }

    Value space(String id, int dimensions, @Nullable ArmUnit scale) {
        return population
                .of("geometric_coordinate_space")
                .text("id", id)
                .text("kind", dimensions + "D")
                .set("units", scale == null ? null : list(List.of(unit(scale))))
                .set("dimension_count", new Value.Whole(Integer.toString(dimensions)))
                .write();
    }

    Value point(List<BigDecimal> coordinates) {
        return population
                .of("cartesian_point")
                .set("coordinates", reals(coordinates))
                .write();
    }

    /** Null for no ratios. */
    @Nullable
    Value direction(List<BigDecimal> ratios) {
        return ratios.size() < 2 || ratios.size() > 3
                ? null
                : population
                        .of("direction")
                        .set("direction_ratios", reals(ratios))
                        .write();
    }

    Value placement(@Nullable String name, List<BigDecimal> location, List<BigDecimal> axis, List<BigDecimal> ref) {
        InstanceBuilder placement = location.size() == 2
                ? population.of("axis_placement_2d")
                : population.of("axis_placement_3d").set("axis", direction(axis));
        return placement
                .text("name", name)
                .set("location", point(location))
                .set("ref_direction", direction(ref))
                .write();
    }

    private static Value reals(List<BigDecimal> numbers) {
        return list(numbers.stream().map(ArmInstanceWriter::real).toList());
    }

    private Value unit(ArmUnit scale) {
        Value known = units.get(scale);
        if (known != null) {
            return known;
        }
        String entity = scale.stem() + "_unit";
        InstanceBuilder unit;
        if (scale.equals(ArmUnit.MILLIMETRE)) {
            unit = population.of(entity).text("name", "millimetre").flag("si_unit", true);
        } else if (scale.equals(ArmUnit.DEGREE) || scale.equals(ArmUnit.RATIO)) {
            unit = population
                    .of(entity)
                    .text("name", scale.isAngle() ? "degree" : "ratio")
                    .flag("si_unit", false);
        } else if (scale.name().equals("rad")) {
            unit = population.of(entity).text("name", "radian").flag("si_unit", true);
        } else {
            Value factor = amount(null, scale.factor(), scale.isAngle() ? ArmUnit.DEGREE : ArmUnit.MILLIMETRE)
                    .write();
            unit = population
                    .of("conversion_based_unit+" + entity)
                    .text("name", scale.name().equals("in") ? "inch" : scale.name())
                    .flag("si_unit", false)
                    .set("conversion_factor", factor);
        }
        Value written = unit.write();
        units.put(scale, written);
        return written;
    }
}
