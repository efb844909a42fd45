package io.stepstream.internal.view.pmi.read.measure;

import io.stepstream.internal.store.graph.InstanceGraph;
import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the number, unit and qualifiers of any measure, simple or complex, and converts between units. */
public final class MeasureReader {
    /** For a quotient that does not end: all that a CAD system's binary number holds. */
    private static final MathContext DIVISION_PRECISION = new MathContext(15, RoundingMode.HALF_EVEN);

    /** ISO 6093: NR2 1.3 has three digits after the point, and NR1 none. */
    private static final Pattern NUMBER_FORMAT =
            Pattern.compile("NR(?:1S? *[.0-9]*|[25]S? *(?:\\.\\.)?[0-9]*\\.([0-9]{1,2}))");

    private final InstanceGraph graph;
    private final UnitResolver units = new UnitResolver();
    private final @Nullable Unit targetLengthUnit;
    private @Nullable Map<InstanceNode, List<InstanceNode>> qualifications;

    /** Lengths are shown in {@code lengthUnit}, {@code mm} or {@code in}; if it is null, as the file has them. */
    public MeasureReader(InstanceGraph graph, @Nullable String lengthUnit) {
        this.graph = graph;
        this.targetLengthUnit = lengthUnit == null
                ? null
                : switch (lengthUnit) {
                    case "mm" -> Unit.MILLIMETRE;
                    case "in" -> Unit.INCH;
                    default -> throw new IllegalArgumentException("the unit must be mm or in, not " + lengthUnit);
                };
    }

    /** Null if there is no number. */
    public @Nullable Measure read(@Nullable InstanceNode measureWithUnit) {
        BigDecimal value = measureWithUnit == null ? null : measureWithUnit.number("value_component");
        if (measureWithUnit == null || value == null) {
            return null;
        }
        Unit unit = units.resolve(measureWithUnit.link("unit_component"));
        return new Measure(normalize(value), isAngleInLengthUnit(measureWithUnit) ? null : unit);
    }

    /** Whether a measure says itself that it is a length, whatever its unit. */
    public boolean isLength(InstanceNode measureWithUnit) {
        return hasMeasureType(measureWithUnit, "length_measure");
    }

    /** Whether a measure says that it is an angle, and has a unit of length. */
    public boolean isAngleInLengthUnit(InstanceNode measureWithUnit) {
        Unit unit = units.resolve(measureWithUnit.link("unit_component"));
        return unit != null && !unit.angle() && hasMeasureType(measureWithUnit, "plane_angle_measure");
    }

    /** A warning about a measure with no number, or with a unit that is missing or odd; null for a sound one. */
    public @Nullable String findProblem(InstanceNode measureWithUnit) {
        Measure measure = read(measureWithUnit);
        InstanceNode unit = measureWithUnit.link("unit_component");
        if (measure == null) {
            return measureWithUnit + " has no number that can be read";
        }
        if (unit == null) {
            return "measure #" + measureWithUnit.id() + " has no unit";
        }
        if (isAngleInLengthUnit(measureWithUnit)) {
            return "measure #" + measureWithUnit.id() + " is an angle, but has a unit of length";
        }
        return measure.unit() == null
                ? "measure #" + measureWithUnit.id() + " is in " + unit + ", which leads to no length or angle"
                : units.findNameMismatch(unit);
    }

    /** The unit of the coordinates in a representation or a context; null if it has none. */
    public @Nullable Unit lengthUnitOf(@Nullable InstanceNode representationOrContext) {
        return unitOf(representationOrContext, false);
    }

    /** The unit of the angles in a representation or a context; null if it has none. */
    public @Nullable Unit angleUnitOf(@Nullable InstanceNode representationOrContext) {
        return unitOf(representationOrContext, true);
    }

    /** The unit in which to give an entry that the file has in this one. */
    public Unit outputUnitFor(Unit unit) {
        return targetLengthUnit == null || unit.angle() ? unit : targetLengthUnit;
    }

    /** Exact where the quotient ends. A measure with no unit, or of the other kind, keeps its number. */
    public BigDecimal convert(Measure measure, Unit unit) {
        Unit from = measure.unit();
        if (from == null || from.angle() != unit.angle() || from.factor().compareTo(unit.factor()) == 0) {
            return normalize(measure.value());
        }
        BigDecimal base = measure.value().multiply(from.factor());
        if (from.equals(Unit.RADIAN)) {
            return normalize(base.divide(unit.factor(), DIVISION_PRECISION));
        }
        try {
            return normalize(base.divide(unit.factor()));
        } catch (ArithmeticException nonTerminating) {
            return normalize(base.divide(unit.factor(), DIVISION_PRECISION));
        }
    }

    /** The measure_qualifications that point at a measure. Indexed, since one bound may serve every dimension. */
    public List<InstanceNode> qualifications(InstanceNode measure) {
        if (qualifications == null) {
            qualifications = new HashMap<>();
            for (InstanceNode qualification : graph.all(type -> graph.isA(type, "measure_qualification"))) {
                for (InstanceNode qualified : qualification.links("qualified_measure")) {
                    qualifications
                            .computeIfAbsent(qualified, key -> new ArrayList<>())
                            .add(qualification);
                }
            }
        }
        return qualifications.getOrDefault(measure, List.of());
    }

    /** A measure's own qualifiers, then those that a measure_qualification gives it. */
    public List<InstanceNode> qualifiers(InstanceNode measure) {
        List<InstanceNode> qualifiers = new ArrayList<>(measure.links("qualifiers"));
        qualifications(measure).forEach(qualification -> qualifiers.addAll(qualification.links("qualifiers")));
        return qualifiers;
    }

    /** Whether a qualifier is named but not in the file. It may have made the measure a limit. */
    public boolean lacksQualifier(InstanceNode measure) {
        return (measure.isA("qualified_representation_item") && hasMissingQualifier(measure))
                || qualifications(measure).stream().anyMatch(MeasureReader::hasMissingQualifier);
    }

    /** The digits after the point with which a measure is displayed, in its own unit; null if the file does not say. */
    public @Nullable Integer displayDecimals(InstanceNode measure) {
        for (InstanceNode qualifier : qualifiers(measure)) {
            String format = qualifier.text("format_type");
            Matcher matcher = NUMBER_FORMAT.matcher(format == null ? "" : format.strip());
            if (matcher.matches()) {
                return matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1));
            }
        }
        return null;
    }

    /** The same number with no trailing zeros and no positive exponent, so that equal numbers print alike. */
    public static BigDecimal normalize(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    private static boolean hasMissingQualifier(InstanceNode qualified) {
        return !(qualified.value("qualifiers") instanceof Value.Aggregate listed)
                || listed.members().size() > qualified.links("qualifiers").size();
    }

    private static boolean hasMeasureType(InstanceNode measureWithUnit, String type) {
        return measureWithUnit.value("value_component") instanceof Value.Typed typed
                ? typed.type().endsWith(type)
                : measureWithUnit.isA(type + "_with_unit");
    }

    private @Nullable Unit unitOf(@Nullable InstanceNode owner, boolean angle) {
        InstanceNode context = owner != null && owner.isA("representation") ? owner.link("context_of_items") : owner;
        for (InstanceNode instance : context == null ? List.<InstanceNode>of() : context.links("units")) {
            Unit unit = units.resolve(instance);
            if (unit != null && unit.angle() == angle) {
                return unit;
            }
        }
        return null;
    }
}
