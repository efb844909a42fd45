package io.stepstream.internal.view.pmi.read.tolerance;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.ToleranceDraft;
import io.stepstream.internal.view.pmi.draft.UnitBasisDraft;
import io.stepstream.internal.view.pmi.read.common.AttributeValues;
import io.stepstream.internal.view.pmi.read.common.CalloutText;
import io.stepstream.internal.view.pmi.read.common.EntryValueReader;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.common.PmiNames;
import io.stepstream.internal.view.pmi.read.feature.AspectRelationships;
import io.stepstream.internal.view.pmi.read.feature.FeatureResolver;
import io.stepstream.internal.view.pmi.read.measure.Measure;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import io.stepstream.internal.view.pmi.read.measure.Unit;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the geometric tolerances. One is often a complex instance, with a subtype for each thing that it adds. */
public final class ToleranceExtractor {
    private static final BigDecimal METRE = BigDecimal.valueOf(1000);
    private static final Set<String> OF_FORM = Set.of("cylindricity", "flatness", "roundness", "straightness");

    private final ExtractionContext extraction;
    private final FeatureResolver features;
    private final MeasureReader measures;
    private final Map<InstanceNode, List<String>> endsOfBetween = new HashMap<>();
    private @Nullable Boolean hasGeometryBelowMetres;

    public ToleranceExtractor(ExtractionContext extraction, FeatureResolver features) {
        this.extraction = extraction;
        this.features = features;
        this.measures = extraction.measures();
    }

    public List<ToleranceDraft> all() {
        Map<Long, ToleranceDraft> tolerances = new LinkedHashMap<>();
        ToleranceZoneReader zones = new ToleranceZoneReader(extraction, features);
        for (InstanceNode instance : extraction.graph().all("geometric_tolerance")) {
            ToleranceDraft tolerance = instance.fits() ? read(instance, zones) : null;
            if (tolerance != null) {
                tolerances.put(tolerance.id, tolerance);
            }
        }
        new ToleranceRelationshipReader(extraction, tolerances).read();
        tolerances.values().forEach(tolerance -> tolerance.text = FrameFormatter.text(tolerance));
        return new ArrayList<>(tolerances.values());
    }

    private @Nullable ToleranceDraft read(InstanceNode instance, ToleranceZoneReader zones) {
        String kind = kind(instance);
        if (kind == null) {
            return null;
        }
        extraction.understood(instance);
        ToleranceDraft tolerance = new ToleranceDraft();
        EntryValueReader reading = new EntryValueReader(measures, tolerance.warnings);
        tolerance.id = instance.id();
        tolerance.kind = kind;
        tolerance.name = PmiNames.stripped(instance.text("geometric_tolerance.name"));
        tolerance.description = PmiNames.stripped(instance.text("geometric_tolerance.description"));
        if (!instance.isA(kind + "_tolerance")) {
            reading.warn("its kind is taken from its name, as its entity gives none");
        }
        readMagnitude(instance, tolerance, reading);
        readModifiers(instance, tolerance, reading);
        readAdditions(instance, tolerance, reading);
        zones.read(instance, tolerance, reading);
        readTarget(instance, tolerance, reading);
        tolerance.modifiers = tolerance.modifiers.stream().distinct().toList();
        Unit unit = reading.unit();
        tolerance.unit = unit == null ? null : unit.name();
        tolerance.unitFactor = unit == null ? null : unit.factor();
        tolerance.cells = FrameFormatter.cells(tolerance, decimals(instance.link("magnitude"), unit));
        tolerance.notes = FrameFormatter.notes(tolerance);
        return tolerance;
    }

    /** Before there was an entity for each kind, a tolerance's name gave it. */
    private @Nullable String kind(InstanceNode instance) {
        List<String> kinds = FrameFormatter.kinds().stream()
                .filter(kind -> instance.isA(kind + "_tolerance"))
                .sorted()
                .toList();
        if (kinds.size() > 1) {
            extraction.unmapped(instance, "it is of several kinds at once: " + String.join(", ", kinds));
            return null;
        }
        if (kinds.size() == 1) {
            return kinds.get(0);
        }
        String named = PmiNames.agreed(instance.text("geometric_tolerance.name"))
                .replace(" tolerance", "")
                .replace("circularity", "roundness")
                .replace(' ', '_');
        if (!FrameFormatter.kinds().contains(named)) {
            extraction.unmapped(instance, "neither its entity nor its name is one of the 15 kinds of tolerance");
            return null;
        }
        return named;
    }

    private void readMagnitude(InstanceNode instance, ToleranceDraft tolerance, EntryValueReader reading) {
        tolerance.magnitude = reading.length(instance, "magnitude");
        if (tolerance.magnitude != null && tolerance.magnitude.signum() < 0) {
            reading.warn("the magnitude is negative");
        }
        Unit written = unitOf(instance.link("magnitude"));
        if (written != null && written.factor().compareTo(METRE) == 0 && hasGeometryBelowMetres()) {
            reading.warn("the file gives the magnitude in metres but its geometry in a smaller unit: the exporter"
                    + " may have meant that one");
        }
    }

    private static void readModifiers(InstanceNode instance, ToleranceDraft tolerance, EntryValueReader reading) {
        List<Value> given = new ArrayList<>(AttributeValues.members(instance.value("modifiers")));
        given.addAll(AttributeValues.members(instance.value("modifier")));
        for (Value member : given) {
            if (member instanceof Value.Enumeration item) {
                tolerance.modifiers.add(DatumSystemReader.modifier(item.item()));
            } else {
                reading.warn("one of its modifiers is not an enumeration item, and is left out");
            }
        }
    }

    private void readAdditions(InstanceNode instance, ToleranceDraft tolerance, EntryValueReader reading) {
        if (instance.isA("geometric_tolerance_with_datum_reference")) {
            tolerance.datums = new DatumSystemReader(extraction, reading)
                    .of(instance, "geometric_tolerance_with_datum_reference.datum_system");
            if (OF_FORM.contains(tolerance.kind) && !tolerance.datums.isEmpty()) {
                reading.warn("it refers to datums, but " + tolerance.kind + " takes none");
            }
        }
        if (instance.isA("group_geometric_tolerance_with_datum_system_reference")) {
            reading.warn("each member of its group has a datum system of its own, and those are left out");
        }
        if (instance.isA("unequally_disposed_geometric_tolerance")) {
            tolerance.modifiers.add(FrameFormatter.UNEQUAL);
            tolerance.displacement = reading.length(instance, "displacement");
        }
        if (instance.isA("geometric_tolerance_with_maximum_tolerance")) {
            tolerance.maximumTolerance = reading.length(instance, "maximum_upper_tolerance");
        }
        if (instance.isA("geometric_tolerance_with_defined_unit")) {
            tolerance.perUnit = perUnit(instance, reading);
        }
    }

    private static UnitBasisDraft perUnit(InstanceNode instance, EntryValueReader reading) {
        UnitBasisDraft basis = new UnitBasisDraft();
        boolean angle = reading.isAngle(instance.link("unit_size"));
        basis.shape = Objects.requireNonNullElse(instance.item("area_type"), angle ? "angle" : "length");
        basis.size = angle ? reading.degrees(instance, "unit_size") : reading.length(instance, "unit_size");
        basis.sizeUnit = unitName(angle, reading);
        if (!(instance.value("second_unit_size") instanceof Value.Unset) || basis.shape.equals("rectangular")) {
            boolean second = reading.isAngle(instance.link("second_unit_size"));
            basis.secondSize = second
                    ? reading.degrees(instance, "second_unit_size")
                    : reading.length(instance, "second_unit_size");
            basis.secondSizeUnit = unitName(second, reading);
        }
        return basis;
    }

    private static @Nullable String unitName(boolean angle, EntryValueReader reading) {
        Unit unit = angle ? Unit.DEGREE : reading.unit();
        return unit == null ? null : unit.name();
    }

    private void readTarget(InstanceNode instance, ToleranceDraft tolerance, EntryValueReader reading) {
        for (InstanceNode classification :
                instance.users("geometric_tolerance_auxiliary_classification", "described_item")) {
            String value = classification.item("attribute_value");
            if (value != null) {
                extraction.understood(classification);
                tolerance.modifiers.add(value);
            }
        }
        InstanceNode target = reading.required(instance, "toleranced_shape_aspect");
        if (target == null) {
            return;
        }
        tolerance.features = features.of(target);
        if (target.isA("all_around_shape_aspect")) {
            tolerance.modifiers.add("all_around");
        }
        if (target.isA("between_shape_aspect")) {
            tolerance.modifiers.add(FrameFormatter.BETWEEN);
            tolerance.between = endsOfBetween.computeIfAbsent(target, ToleranceExtractor::ends);
        }
    }

    /** The names of the start and the end; an end with no name goes by its instance number. */
    private static List<String> ends(InstanceNode between) {
        Map<String, String> ends = new HashMap<>();
        for (InstanceNode relationship :
                between.users(AspectRelationships.RELATIONSHIP, AspectRelationships.RELATING)) {
            for (InstanceNode end : relationship.links(AspectRelationships.RELATED)) {
                ends.putIfAbsent(
                        PmiNames.agreed(relationship.text("shape_aspect_relationship.name")),
                        Objects.requireNonNullElse(PmiNames.stripped(end.text("shape_aspect.name")), "#" + end.id()));
            }
        }
        return ends.containsKey("start feature") || ends.containsKey("end feature")
                ? List.of(
                        ends.getOrDefault("start feature", CalloutText.UNKNOWN),
                        ends.getOrDefault("end feature", CalloutText.UNKNOWN))
                : List.of();
    }

    /** The digits that a magnitude is displayed with hold only in the unit that it was written in. */
    private int decimals(@Nullable InstanceNode magnitude, @Nullable Unit shown) {
        Integer decimals =
                magnitude != null && Objects.equals(unitOf(magnitude), shown) ? measures.decimals(magnitude) : null;
        return decimals == null ? 0 : decimals;
    }

    private @Nullable Unit unitOf(@Nullable InstanceNode measureWithUnit) {
        Measure measure = measures.of(measureWithUnit);
        return measure == null ? null : measure.unit();
    }

    private boolean hasGeometryBelowMetres() {
        if (hasGeometryBelowMetres == null) {
            hasGeometryBelowMetres = extraction.graph().all("global_unit_assigned_context").stream()
                    .map(measures::lengthUnitOf)
                    .anyMatch(unit -> unit != null && unit.factor().compareTo(METRE) < 0);
        }
        return hasGeometryBelowMetres;
    }
}
