package io.stepstream.internal.view.pmi.read.datum;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DatumTargetDraft;
import io.stepstream.internal.view.pmi.draft.TargetPlacementDraft;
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
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the datum targets, with the sizes and placement that a representation of each gives by agreed names. */
public final class DatumTargetExtractor {
    private static final String FEATURE_FOR_TARGET = "feature_for_datum_target_relationship";
    private static final Set<String> SHAPES =
            Set.of("point", "line", "rectangle", "circle", "circular curve", "circular line", "area", "curve");

    private final ExtractionContext extraction;
    private final FeatureResolver features;

    public DatumTargetExtractor(ExtractionContext extraction, FeatureResolver features) {
        this.extraction = extraction;
        this.features = features;
    }

    public List<DatumTargetDraft> all() {
        return extraction.graph().all("datum_target").stream()
                .filter(InstanceNode::fits)
                .map(this::read)
                .toList();
    }

    /** The datum that a target establishes, itself or through a datum feature. */
    static @Nullable InstanceNode datumOf(InstanceNode target) {
        List<InstanceNode> neighbours = AspectRelationships.neighbours(target);
        return Stream.concat(
                        neighbours.stream(),
                        neighbours.stream()
                                .filter(neighbour -> neighbour.isA("datum_feature"))
                                .flatMap(feature -> AspectRelationships.neighbours(feature).stream()))
                .filter(aspect -> aspect.isA("datum"))
                .findFirst()
                .orElse(null);
    }

    /** Some exporters put the datum's letter in the target's number too. */
    static String label(InstanceNode target, @Nullable String datum) {
        String number = Objects.requireNonNullElse(PmiNames.stripped(target.text("target_id")), CalloutText.UNKNOWN);
        return datum == null || number.startsWith(datum) ? number : datum + number;
    }

    /** The aspects that a target lies on, and the target itself unless only they have geometry. */
    static List<InstanceNode> aspects(InstanceNode target) {
        List<InstanceNode> aspects = new ArrayList<>();
        for (InstanceNode relationship : target.users(FEATURE_FOR_TARGET, AspectRelationships.RELATED)) {
            aspects.addAll(relationship.links(AspectRelationships.RELATING));
        }
        if (aspects.isEmpty()
                || !target.users("item_identified_representation_usage", "definition")
                        .isEmpty()) {
            aspects.add(0, target);
        }
        return aspects;
    }

    private DatumTargetDraft read(InstanceNode instance) {
        extraction.understood(instance);
        instance.users(FEATURE_FOR_TARGET, AspectRelationships.RELATED).forEach(extraction::understood);
        DatumTargetDraft target = new DatumTargetDraft();
        EntryValueReader reading = new EntryValueReader(extraction.measures(), target.warnings);
        target.id = instance.id();
        InstanceNode datum = datumOf(instance);
        if (datum == null) {
            reading.warn("the target establishes no datum");
        }
        target.datum = datum == null ? null : DatumExtractor.label(datum);
        target.label = label(instance, target.datum);
        target.shape = shape(instance, reading);
        for (InstanceNode property : instance.users("property_definition", "definition")) {
            if (!PmiNames.agreed(property.text("name")).contains("validation property")) {
                for (InstanceNode use : property.users("property_definition_representation", "definition")) {
                    use.links("used_representation").forEach(given -> readParameters(given, target, reading));
                }
            }
        }
        Unit unit = reading.unit();
        target.unit = unit == null ? null : unit.name();
        target.unitFactor = unit == null ? null : unit.factor();
        if (instance.isA("placed_datum_target_feature")) {
            checkComplete(target, reading);
        }
        target.features = features.resolveAll(aspects(instance));
        target.text = text(target);
        return target;
    }

    private static @Nullable String shape(InstanceNode instance, EntryValueReader reading) {
        String description = PmiNames.agreed(instance.text("shape_aspect.description"));
        String name = PmiNames.agreed(instance.text("shape_aspect.name"));
        String shape = !SHAPES.contains(description) && SHAPES.contains(name) ? name : description;
        if (!SHAPES.contains(shape)) {
            reading.warn(shape.isEmpty() ? "the target has no shape" : "'" + shape + "' is not a shape of target");
        }
        return shape.isEmpty()
                ? null
                : shape.replace("circular line", "circular curve").replace(' ', '_');
    }

    private void readParameters(InstanceNode representation, DatumTargetDraft target, EntryValueReader reading) {
        boolean parametric = representation.isA("shape_representation_with_parameters");
        InstanceNode placement = null;
        for (InstanceNode item : representation.links("items")) {
            String name = PmiNames.agreed(item.text("representation_item.name"));
            switch (name) {
                case "target length" -> target.length = reading.length(item);
                case "target width" -> target.width = reading.length(item);
                case "target diameter" -> target.diameter = reading.length(item);
                case "movable direction" -> {
                    target.movable = true;
                    target.movableDirection = numbers(item, "direction_ratios", reading);
                }
                default -> {
                    if (item.isA("placement") && (name.equals("orientation") || (parametric && placement == null))) {
                        placement = item;
                    } else if (parametric) {
                        extraction.unmapped(item, "'" + name + "' is not a parameter of datum target #" + target.id);
                    }
                }
            }
        }
        if (placement != null) {
            target.placement = placement(placement, extraction.measures().lengthUnitOf(representation), reading);
        }
    }

    private static TargetPlacementDraft placement(
            InstanceNode instance, @Nullable Unit unit, EntryValueReader reading) {
        TargetPlacementDraft placement = new TargetPlacementDraft();
        if (unit == null) {
            reading.warn("placement #" + instance.id() + " has no unit, so its coordinates are as written");
        }
        for (BigDecimal coordinate : numbers(reading.required(instance, "location"), "coordinates", reading)) {
            placement.location.add(reading.length(new Measure(coordinate, unit)));
        }
        placement.axis = numbers(instance.link("axis"), "direction_ratios", reading);
        placement.refDirection = numbers(instance.link("ref_direction"), "direction_ratios", reading);
        return placement;
    }

    private static List<BigDecimal> numbers(@Nullable InstanceNode owner, String attribute, EntryValueReader reading) {
        if (owner == null) {
            return List.of();
        }
        List<Value> members = AttributeValues.members(owner.value(attribute));
        List<BigDecimal> numbers = members.stream()
                .map(InstanceNode::numberOf)
                .filter(Objects::nonNull)
                .map(MeasureReader::plain)
                .toList();
        if (numbers.isEmpty() || numbers.size() < members.size()) {
            reading.warn("the " + attribute + " of #" + owner.id() + " cannot be read");
            return List.of();
        }
        return numbers;
    }

    private static void checkComplete(DatumTargetDraft target, EntryValueReader reading) {
        String shape = Objects.requireNonNullElse(target.shape, "");
        if (target.placement == null) {
            reading.warn("the target has no placement");
        }
        if (target.length == null && (shape.equals("line") || shape.equals("rectangle"))) {
            reading.warn("the target has no length");
        }
        if (target.width == null && shape.equals("rectangle")) {
            reading.warn("the target has no width");
        }
        if (target.diameter == null && shape.startsWith("circ")) {
            reading.warn("the target has no diameter");
        }
    }

    private static String text(DatumTargetDraft target) {
        List<String> words = new ArrayList<>();
        if (target.movable) {
            words.add("movable");
        }
        if (target.shape != null) {
            words.add(target.shape.replace('_', ' '));
        }
        if (target.diameter != null) {
            words.add("⌀" + CalloutText.number(target.diameter));
        }
        if (target.length != null || target.width != null) {
            words.add(CalloutText.number(target.length)
                    + (target.width == null ? "" : " × " + CalloutText.number(target.width)));
        }
        return target.label + (words.isEmpty() ? "" : " (" + String.join(" ", words) + ")");
    }
}
