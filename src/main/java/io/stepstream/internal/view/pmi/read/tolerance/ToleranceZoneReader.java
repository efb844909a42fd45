package io.stepstream.internal.view.pmi.read.tolerance;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.ToleranceDraft;
import io.stepstream.internal.view.pmi.draft.ZoneIndicatorDraft;
import io.stepstream.internal.view.pmi.read.common.AttributeValues;
import io.stepstream.internal.view.pmi.read.common.EntryValueReader;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.common.PmiNames;
import io.stepstream.internal.view.pmi.read.feature.AspectRelationships;
import io.stepstream.internal.view.pmi.read.feature.FeatureResolver;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a tolerance what the zones that point at it say: form, projection, runout angle and indicators. */
final class ToleranceZoneReader {
    private final ExtractionContext extraction;
    private final FeatureResolver features;
    private final Map<InstanceNode, List<InstanceNode>> zonesOfTolerance = new HashMap<>();
    private final Map<InstanceNode, List<InstanceNode>> definitionsOfZone = new HashMap<>();

    ToleranceZoneReader(ExtractionContext extraction, FeatureResolver features) {
        this.extraction = extraction;
        this.features = features;
        for (InstanceNode zone : extraction.graph().all("tolerance_zone")) {
            // A zone that does not fit is found too, so that its tolerance can say that something is left out.
            index(zonesOfTolerance, zone, zone.fits() ? zone.value("defining_tolerance") : all(zone));
        }
        for (InstanceNode definition : extraction.graph().all("tolerance_zone_definition")) {
            index(definitionsOfZone, definition, definition.fits() ? definition.value("zone") : all(definition));
        }
    }

    void read(InstanceNode instance, ToleranceDraft tolerance, EntryValueReader reading) {
        List<InstanceNode> geometry = new ArrayList<>();
        List<InstanceNode> ends = new ArrayList<>();
        for (InstanceNode zone : zonesOfTolerance.getOrDefault(instance, List.of())) {
            if (!zone.fits()) {
                reading.warn("its zone #" + zone.id() + " does not fit the schema, and is left out");
                continue;
            }
            extraction.understood(zone);
            readForm(zone, tolerance, reading);
            if (zone.isA("tolerance_zone_with_datum")) {
                tolerance.indicators.add(indicator(zone, reading));
            }
            geometry.addAll(planesOf(zone));
            for (InstanceNode definition : definitionsOfZone.getOrDefault(zone, List.of())) {
                readDefinition(definition, tolerance, reading);
                geometry.addAll(definition.links("boundaries"));
                ends.addAll(definition.links("projection_end"));
            }
        }
        tolerance.zoneFeatures = features.resolveAll(geometry);
        tolerance.projectionEnd = features.resolveAll(ends);
    }

    private void readForm(InstanceNode zone, ToleranceDraft tolerance, EntryValueReader reading) {
        InstanceNode form = reading.required(zone, "form");
        if (form == null) {
            return;
        }
        if (!form.isA("tolerance_zone_form") || !form.fits()) {
            reading.warn(form + " cannot be read as the form of a zone");
            return;
        }
        extraction.understood(form);
        String name = PmiNames.stripped(form.text("name"));
        if (tolerance.zone == null) {
            tolerance.zone = name;
        } else if (name != null && !name.equals(tolerance.zone)) {
            reading.warn("zone #" + zone.id() + " gives it a second form, '" + name + "'");
        }
    }

    /** The aspects whose geometry is the plane in which a zone holds. */
    private static List<InstanceNode> planesOf(InstanceNode zone) {
        List<InstanceNode> planes = new ArrayList<>(AspectRelationships.neighbours(zone));
        if (!zone.users("item_identified_representation_usage", "definition").isEmpty()) {
            planes.add(zone);
        }
        return planes;
    }

    private void readDefinition(InstanceNode definition, ToleranceDraft tolerance, EntryValueReader reading) {
        if (!definition.fits()) {
            if (!isEmptyRunout(definition)) {
                reading.warn("its zone's " + definition + " does not fit the schema, and is left out");
                return;
            }
            if (tolerance.kind.endsWith("runout")) {
                reading.warn("runout zone #" + definition.id() + " has no orientation");
            }
        } else if (definition.isA("projected_zone_definition")) {
            readProjection(definition, tolerance, reading);
        } else if (definition.isA("non_uniform_zone_definition")) {
            tolerance.modifiers.add("non_uniform");
        } else if (definition.isA("runout_zone_definition")) {
            InstanceNode orientation = reading.required(definition, "orientation");
            tolerance.runoutAngle = orientation == null ? null : reading.degrees(orientation, "angle");
            if (orientation != null && orientation.isA("runout_zone_orientation_reference_direction")) {
                extraction.unmapped(orientation, "the direction from which the runout angle is measured is not read");
            } else if (orientation != null && orientation.fits()) {
                extraction.understood(orientation);
            }
        }
        extraction.understood(definition);
    }

    /** Some exporters repeat the definition for each hole of a pattern. */
    private void readProjection(InstanceNode definition, ToleranceDraft tolerance, EntryValueReader reading) {
        BigDecimal length = reading.length(definition, "projected_length");
        BigDecimal offset =
                definition.isA("projected_zone_definition_with_offset") ? reading.length(definition, "offset") : null;
        if (!tolerance.modifiers.contains(FrameFormatter.PROJECTED)) {
            tolerance.modifiers.add(FrameFormatter.PROJECTED);
            tolerance.projectedLength = length;
            tolerance.projectedOffset = offset;
        } else if (!same(length, tolerance.projectedLength) || !same(offset, tolerance.projectedOffset)) {
            reading.warn("projected zone #" + definition.id() + " differs from the first, and is left out");
            extraction.unmapped(definition, "tolerance #" + tolerance.id + " already has another projected length");
        }
    }

    private static boolean same(@Nullable BigDecimal first, @Nullable BigDecimal second) {
        return Objects.compare(first, second, Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder())) == 0;
    }

    /** Open CASCADE gives zones of every kind a runout definition with no boundaries, and omits its orientation. */
    private static boolean isEmptyRunout(InstanceNode definition) {
        List<Value> values = definition.parameters();
        return definition.isA("runout_zone_definition")
                && values.size() == 2
                && AttributeValues.members(values.get(1)).isEmpty();
    }

    private ZoneIndicatorDraft indicator(InstanceNode zone, EntryValueReader reading) {
        ZoneIndicatorDraft indicator = new ZoneIndicatorDraft();
        if (zone.isA("directed_tolerance_zone")) {
            indicator.kind = "intersection_plane";
            indicator.relation = zone.item("direction");
        } else if (zone.isA("oriented_tolerance_zone")) {
            indicator.kind = "orientation_plane";
            indicator.relation = zone.item("orientation");
        } else {
            indicator.kind = zone.isA("direction_feature_tolerance_zone") ? "direction_feature" : "datum";
            indicator.relation = zone.item("width_direction");
        }
        if (!(zone.value("angle") instanceof Value.Unset)) {
            indicator.angle = reading.degrees(zone, "angle");
        }
        indicator.datums = new DatumSystemReader(extraction, reading).of(zone, "datum_reference");
        return indicator;
    }

    private static Value all(InstanceNode instance) {
        return new Value.Aggregate(instance.parameters());
    }

    private static void index(Map<InstanceNode, List<InstanceNode>> users, InstanceNode user, Value used) {
        for (InstanceNode key : new LinkedHashSet<>(user.linksIn(used))) {
            users.computeIfAbsent(key, absent -> new ArrayList<>()).add(user);
        }
    }
}
