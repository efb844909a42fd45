package io.stepstream.internal.view.pmi.read.dimension;

import static io.stepstream.internal.view.pmi.read.common.PmiNames.literal;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.measure.Measure;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import io.stepstream.internal.view.pmi.read.measure.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the measures of one dimension, and gives them to it in one unit. */
final class DimensionValueReader {
    /** In the order in which they decide the entry's unit. */
    private enum Role {
        NOMINAL_VALUE,
        LOWER_LIMIT,
        UPPER_LIMIT,
        LOWER_BOUND,
        UPPER_BOUND,
        UNIT_LENGTH;

        String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** A measure, and the instance that holds it. */
    private record Given(InstanceNode instance, Measure measure) {}

    private final ExtractionContext extraction;
    private final MeasureReader measures;
    private final DimensionDraft dimension;
    private final Map<Role, Given> given = new EnumMap<>(Role.class);
    private final List<InstanceNode> unnamed = new ArrayList<>();
    private final Set<String> qualifiers = new LinkedHashSet<>();
    private @Nullable InstanceNode representation;
    private @Nullable Unit shown;
    private boolean hasFit;
    private boolean converted;

    DimensionValueReader(ExtractionContext extraction, DimensionDraft dimension) {
        this.extraction = extraction;
        this.measures = extraction.measures();
        this.dimension = dimension;
    }

    void setRepresentation(InstanceNode representation) {
        this.representation = representation;
    }

    /** Its name tells what a measure is, or else a qualifier does: a 'nominal value' marked 'maximum' is a limit. */
    void addMeasure(InstanceNode item, String name) {
        List<String> types = qualifiers(item);
        if (name.equals("unit_length")) {
            put(Role.UNIT_LENGTH, item);
        } else if (name.equals("lower_limit") || name.equals("lower_range")) {
            put(Role.LOWER_LIMIT, item);
        } else if (name.equals("upper_limit") || name.equals("upper_range")) {
            put(Role.UPPER_LIMIT, item);
        } else if (types.contains("minimum") || types.contains("maximum")) {
            if (types.contains("minimum") && types.contains("maximum")) {
                warn("measure #" + item.id() + " is marked both minimum and maximum, and is taken as both");
                put(Role.UPPER_LIMIT, item);
            }
            put(types.contains("minimum") ? Role.LOWER_LIMIT : Role.UPPER_LIMIT, item);
        } else if (name.startsWith("nominal") || types.contains("nominal")) {
            put(Role.NOMINAL_VALUE, item);
        } else {
            unnamed.add(item);
        }
    }

    void addTolerance(InstanceNode plusMinus) {
        InstanceNode range = plusMinus.link("range");
        boolean bounds = range != null && range.fits() && range.isA("tolerance_value");
        boolean fit = range != null && range.fits() && range.isA("limits_and_fits");
        if (range == null || !(bounds || (fit && !hasFit))) {
            String why = fit ? "gives it a second fit" : "has no bounds or fit that can be read";
            warn(plusMinus + " " + why);
            extraction.unmapped(plusMinus, "it belongs to dimension #" + dimension.id + ", but " + why);
            return;
        }
        extraction.understood(plusMinus);
        extraction.understood(range);
        if (fit) {
            hasFit = true;
            FitReader.read(range, dimension);
        } else {
            bound(Role.LOWER_BOUND, range, "lower_bound");
            bound(Role.UPPER_BOUND, range, "upper_bound");
        }
    }

    /** Fills in the dimension's numbers, once all has been added. */
    void settle() {
        dimension.qualifiers.addAll(qualifiers);
        if (unnamed.size() == 1 || given.containsKey(Role.NOMINAL_VALUE)) {
            unnamed.forEach(item -> put(Role.NOMINAL_VALUE, item));
        } else {
            unnamed.forEach(item -> leaveOut(item, "is one of several that may be the nominal value"));
        }
        Given unitLength = given.remove(Role.UNIT_LENGTH);
        Given first = given.values().stream().findFirst().orElse(null);
        if (first == null) {
            if (unnamed.isEmpty()) {
                warn("the file gives it no value");
            }
        } else {
            chooseUnit(first);
            dimension.nominal = number(Role.NOMINAL_VALUE, first);
            dimension.lowerLimit = number(Role.LOWER_LIMIT, first);
            dimension.upperLimit = number(Role.UPPER_LIMIT, first);
            dimension.lowerDeviation = number(Role.LOWER_BOUND, first);
            dimension.upperDeviation = number(Role.UPPER_BOUND, first);
            dimension.decimals = decimals(Role.NOMINAL_VALUE, Role.LOWER_LIMIT, Role.UPPER_LIMIT);
            dimension.toleranceDecimals = decimals(Role.LOWER_BOUND, Role.UPPER_BOUND);
        }
        if (unitLength != null) {
            unitLength(unitLength);
        }
        LimitCalculator limits = new LimitCalculator(dimension);
        limits.order(hasFit);
        resolveFit(limits);
        limits.complete();
    }

    @Nullable
    Unit unit() {
        return shown;
    }

    /** Whether a number is not in the unit that the file has it in. */
    boolean isConverted() {
        return converted;
    }

    private void bound(Role role, InstanceNode range, String attribute) {
        InstanceNode measure = range.link(attribute);
        if (measure == null) {
            warn("the " + role.words() + " of #" + range.id() + " is not in the file");
        } else {
            extraction.understood(measure);
            qualifiers(measure);
            put(role, measure);
        }
    }

    /** Returns the names of the type qualifiers, and notes on the dimension all that says more than a role. */
    private List<String> qualifiers(InstanceNode measure) {
        List<String> types = new ArrayList<>();
        measures.qualifications(measure).forEach(extraction::understood);
        if (measures.lacksQualifier(measure)) {
            warn("a qualifier of measure #" + measure.id() + " is not in the file; it may have marked a limit");
        }
        boolean hasDecimals = measures.decimals(measure) != null;
        for (InstanceNode qualifier : measures.qualifiers(measure)) {
            BigDecimal precision = qualifier.number("precision_value");
            if (qualifier.isA("type_qualifier")) {
                types.add(literal(qualifier.text("name")));
            } else if (precision != null) {
                types.add("precision_" + precision.toPlainString());
            } else if (!qualifier.isA("value_format_type_qualifier") || !hasDecimals) {
                warn(qualifier + " of measure #" + measure.id() + " is not understood");
                extraction.unmapped(
                        qualifier, "it qualifies a value of dimension #" + dimension.id + " in a way that is not read");
                continue;
            }
            extraction.understood(qualifier);
        }
        for (String type : types) {
            if (!type.matches("|minimum|maximum|nominal")) {
                qualifiers.add(type);
            }
        }
        return types;
    }

    private void put(Role role, InstanceNode instance) {
        Measure measure = measures.of(instance);
        Unit borrowed = measure == null || role == Role.UNIT_LENGTH ? null : angleUnitFor(instance, measure);
        String fault = measures.fault(instance);
        if (measure != null && borrowed != null) {
            measure = new Measure(measure.value(), borrowed);
            warn("the file gives an angle a unit of length; it is read in " + borrowed.name()
                    + ", the unit of angle of its context");
        } else if (fault != null) {
            warn(fault);
        }
        Given earlier = measure == null ? null : given.putIfAbsent(role, new Given(instance, measure));
        if (earlier != null && !earlier.measure().equals(measure)) {
            leaveOut(instance, "is a second " + role.words());
        }
    }

    /** Some writers that build on Open CASCADE give every measure the file's unit of length, angles too. */
    private @Nullable Unit angleUnitFor(InstanceNode instance, Measure measure) {
        Unit unit = measure.unit();
        boolean bare = unit != null && !unit.angle() && !measures.isLength(instance);
        boolean angle = measures.isAngleInLengthUnit(instance) || (bare && DimensionClassifier.isAngular(dimension));
        return angle ? measures.angleUnitOf(representation) : null;
    }

    private void chooseUnit(Given first) {
        Unit unit = first.measure().unit();
        if (unit == null) {
            return;
        }
        shown = measures.shown(unit);
        dimension.unit = shown.name();
        dimension.unitFactor = shown.factor();
        boolean either = dimension.kind.matches("machining_feature_size|dimensional_size");
        if (!either && unit.angle() != DimensionClassifier.isAngular(dimension)) {
            warn("its value is in " + unit.name() + ", which does not suit its kind, " + dimension.kind);
        }
    }

    private @Nullable BigDecimal number(Role role, Given first) {
        Given number = given.get(role);
        if (number == null) {
            return null;
        }
        Unit unit = number.measure().unit();
        if (shown != null && unit != null && unit.angle() == shown.angle()) {
            converted |= !unit.equals(shown);
            return measures.in(number.measure(), shown);
        }
        InstanceNode own = number.instance().link("unit_component");
        if (shown == null && Objects.equals(own, first.instance().link("unit_component"))) {
            return number.measure().value();
        }
        leaveOut(number.instance(), "is its " + role.words() + ", but cannot be converted to the unit of its value");
        return null;
    }

    private @Nullable Integer decimals(Role... roles) {
        for (Role role : roles) {
            Given number = given.get(role);
            boolean asWritten =
                    number != null && Objects.equals(number.measure().unit(), shown);
            Integer decimals = number != null && asWritten ? measures.decimals(number.instance()) : null;
            if (decimals != null) {
                return decimals;
            }
        }
        return null;
    }

    private void unitLength(Given length) {
        Unit unit = length.measure().unit();
        if (unit == null || unit.angle()) {
            leaveOut(length.instance(), "is its unit length, but has no unit of length");
        } else {
            dimension.unitLength =
                    measures.in(length.measure(), shown == null || shown.angle() ? Unit.MILLIMETRE : shown);
        }
    }

    private void resolveFit(LimitCalculator limits) {
        Given nominal = given.get(Role.NOMINAL_VALUE);
        Unit unit = shown;
        boolean length = unit != null && !unit.angle();
        Iso286.Deviations fit = FitReader.resolve(
                dimension, nominal != null && length ? measures.in(nominal.measure(), Unit.MILLIMETRE) : null);
        if (fit != null && unit != null) {
            limits.fit(
                    measures.in(new Measure(fit.lower(), Unit.MILLIMETRE), unit),
                    measures.in(new Measure(fit.upper(), Unit.MILLIMETRE), unit));
        }
    }

    private void leaveOut(InstanceNode instance, String why) {
        Measure measure = measures.of(instance);
        Unit unit = measure == null ? null : measure.unit();
        String amount = measure == null ? "no number" : measure.value().toPlainString();
        warn("measure #" + instance.id() + " (" + amount + (unit == null ? "" : " " + unit.name()) + ") " + why
                + ", so it is left out");
        extraction.unmapped(instance, "it belongs to dimension #" + dimension.id + ", and " + why);
    }

    private void warn(String warning) {
        List<String> warnings = dimension.warnings;
        if (warnings.isEmpty() || !warnings.get(warnings.size() - 1).equals(warning)) {
            warnings.add(warning);
        }
    }
}
