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

/**
 * Writes numbers with their units, points, directions and coordinate spaces. Each unit and qualifier is written once.
 */
final class ArmQuantityWriter {
    private static final Set<String> ANGLE_UNITS = Set.of("deg", "rad", "mrad", "gon", "grad");
    private static final Set<String> LENGTH_UNITS = Set.of("mm", "cm", "m", "in", "ft");

    /** A unit. Its kind is {@code length}, {@code angle} or {@code ratio}, and its factor is in mm or degrees. */
    record ArmUnit(String name, BigDecimal factor, String kind) {
        static final ArmUnit MILLIMETRE = new ArmUnit("mm", BigDecimal.ONE, "length");
        static final ArmUnit DEGREE = new ArmUnit("deg", BigDecimal.ONE, "angle");
        static final ArmUnit RATIO = new ArmUnit("ratio", BigDecimal.ONE, "ratio");

        /**
         * Returns the unit, or null if there is none. If its name is not well known, {@code angleExpected} decides its
         * kind.
         */
        static @Nullable ArmUnit of(@Nullable String name, @Nullable BigDecimal factor, boolean angleExpected) {
            if (name == null || factor == null) {
                return "ratio".equals(name) ? RATIO : null;
            }
            boolean angle = ANGLE_UNITS.contains(name) || (angleExpected && !LENGTH_UNITS.contains(name));
            return new ArmUnit(name, factor.stripTrailingZeros(), angle ? "angle" : "length");
        }

        boolean isAngle() {
            return kind.equals("angle");
        }

        private String entityPrefix() {
            return isAngle() ? "plane_angle" : kind;
        }
    }

    private final ArmInstanceWriter instances;
    private final Map<ArmUnit, Value> units = new HashMap<>();
    private final Map<String, Value> qualifiers = new HashMap<>();

    ArmQuantityWriter(ArmInstanceWriter instances) {
        this.instances = instances;
    }

    /** Starts a length, angle or ratio. If {@code otherEntity} is not null, it is an instance of that entity too. */
    InstanceBuilder newAmount(@Nullable String otherEntity, BigDecimal number, ArmUnit unit) {
        return instances
                .newInstance(unit.kind() + "_data_element" + (otherEntity == null ? "" : "+" + otherEntity))
                .set("unit", writeUnit(unit))
                .set("value_component", new Value.Typed(unit.entityPrefix() + "_measure", real(number)));
    }

    /** Starts a value_limit, or another item that has a type qualifier. */
    InstanceBuilder newQualifiedAmount(String entity, BigDecimal number, ArmUnit unit, String qualifier) {
        Value shared = qualifiers.computeIfAbsent(
                qualifier,
                name -> instances
                        .newInstance("pre_defined_type_qualifier")
                        .text("name", name)
                        .write());
        return newAmount(entity, number, unit).set("qualifiers", list(List.of(shared)));
    }

    Value writeCoordinateSpace(String id, int dimensions, @Nullable ArmUnit unit) {
        return instances
                .newInstance("geometric_coordinate_space")
                .text("id", id)
                .text("kind", dimensions + "D")
                .set("units", unit == null ? null : list(List.of(writeUnit(unit))))
                .set("dimension_count", new Value.Whole(Integer.toString(dimensions)))
                .write();
    }

    Value writePoint(List<BigDecimal> coordinates) {
        return instances
                .newInstance("cartesian_point")
                .set("coordinates", reals(coordinates))
                .write();
    }

    /** Writes a direction, or returns null unless there are two or three ratios. */
    @Nullable
    Value writeDirection(List<BigDecimal> ratios) {
        return ratios.size() < 2 || ratios.size() > 3
                ? null
                : instances
                        .newInstance("direction")
                        .set("direction_ratios", reals(ratios))
                        .write();
    }

    Value writePlacement(
            @Nullable String name, List<BigDecimal> location, List<BigDecimal> axis, List<BigDecimal> ref) {
        InstanceBuilder placement = location.size() == 2
                ? instances.newInstance("axis_placement_2d")
                : instances.newInstance("axis_placement_3d").set("axis", writeDirection(axis));
        return placement
                .text("name", name)
                .set("location", writePoint(location))
                .set("ref_direction", writeDirection(ref))
                .write();
    }

    private static Value reals(List<BigDecimal> numbers) {
        return list(numbers.stream().map(ArmInstanceWriter::real).toList());
    }

    private Value writeUnit(ArmUnit unit) {
        Value known = units.get(unit);
        if (known != null) {
            return known;
        }
        String entity = unit.entityPrefix() + "_unit";
        InstanceBuilder builder;
        if (unit.equals(ArmUnit.MILLIMETRE)) {
            builder = instances.newInstance(entity).text("name", "millimetre").flag("si_unit", true);
        } else if (unit.equals(ArmUnit.DEGREE) || unit.equals(ArmUnit.RATIO)) {
            builder = instances
                    .newInstance(entity)
                    .text("name", unit.isAngle() ? "degree" : "ratio")
                    .flag("si_unit", false);
        } else if (unit.name().equals("rad")) {
            builder = instances.newInstance(entity).text("name", "radian").flag("si_unit", true);
        } else {
            Value factor = newAmount(null, unit.factor(), unit.isAngle() ? ArmUnit.DEGREE : ArmUnit.MILLIMETRE)
                    .write();
            builder = instances
                    .newInstance("conversion_based_unit+" + entity)
                    .text("name", unit.name().equals("in") ? "inch" : unit.name())
                    .flag("si_unit", false)
                    .set("conversion_factor", factor);
        }
        Value written = builder.write();
        units.put(unit, written);
        return written;
    }
}
