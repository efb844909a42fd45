package io.stepstream.internal.view.pmi.read.feature;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.CoordinatesDraft;
import io.stepstream.internal.view.pmi.draft.FeatureDraft;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.measure.Measure;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import io.stepstream.internal.view.pmi.read.measure.Unit;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the kind, axis and radius of one face, edge, curve, surface or point. */
final class GeometryReader {
    private static final int MOST_WRAPPERS = 16;

    /** Each entity that only bounds or orients other geometry, and the attribute that leads there. */
    private static final List<Map.Entry<String, String>> WRAPPERS = List.of(
            Map.entry("oriented_face", "face_element"),
            Map.entry("face_surface", "face_geometry"),
            Map.entry("tessellated_face", "geometric_link"),
            Map.entry("tessellated_edge", "geometric_link"),
            Map.entry("rectangular_trimmed_surface", "basis_surface"),
            Map.entry("curve_bounded_surface", "basis_surface"),
            Map.entry("oriented_edge", "edge_element"),
            Map.entry("edge_curve", "edge_geometry"),
            Map.entry("surface_curve", "curve_3d"),
            Map.entry("trimmed_curve", "basis_curve"),
            Map.entry("vertex_point", "vertex_geometry"));

    /** Kinds that files write as complex instances, or through subtypes that tell an inspector nothing. */
    private static final List<String> FAMILIES = List.of("b_spline_surface", "b_spline_curve", "toroidal_surface");

    private record Context(@Nullable Unit length, @Nullable Unit angle) {}

    private final ExtractionContext extraction;

    /** Kept because a representation can have a great many items, which are read with its context. */
    private final Map<Long, Context> contexts = new HashMap<>();

    GeometryReader(ExtractionContext extraction) {
        this.extraction = extraction;
    }

    FeatureDraft of(InstanceNode item, @Nullable InstanceNode representation) {
        MeasureReader measures = extraction.measures();
        Context context = representation == null
                ? new Context(null, null)
                : contexts.computeIfAbsent(
                        representation.id(),
                        id -> new Context(measures.lengthUnitOf(representation), measures.angleUnitOf(representation)));
        FeatureDraft feature = new FeatureDraft();
        feature.id = item.id();
        feature.type = item.type();
        UnaryOperator<BigDecimal> length = MeasureReader::plain;
        Unit written = context.length();
        if (written != null) {
            Unit shown = measures.shown(written);
            feature.unit = shown.name();
            feature.unitFactor = shown.factor();
            length = number -> measures.in(new Measure(number, written), shown);
        }
        boolean reversed = false;
        InstanceNode at = item;
        for (int step = 0; step < MOST_WRAPPERS; step++) {
            InstanceNode wrapper = at;
            String attribute = WRAPPERS.stream()
                    .filter(entry -> wrapper.isA(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
            InstanceNode inner = attribute == null ? null : at.link(attribute);
            if (inner == null) {
                if (attribute != null && !attribute.equals("geometric_link")) {
                    feature.warnings.add(at + " leads to no geometry");
                    return feature;
                }
                read(at, reversed, feature, length, context.angle());
                if (written == null && (feature.location != null || feature.radius != null)) {
                    feature.warnings.add("its representation gives no unit of length");
                }
                return feature;
            }
            ends(at, feature, length);
            reversed ^= "f".equals(at.item(at.isA("oriented_face") ? "orientation" : "same_sense"));
            reversed ^= at.isA("rectangular_trimmed_surface")
                    && "f".equals(at.item("usense")) != "f".equals(at.item("vsense"));
            at = inner;
        }
        feature.warnings.add(item + " leads round in a circle, and to no geometry");
        return feature;
    }

    private void read(
            InstanceNode shape,
            boolean reversed,
            FeatureDraft feature,
            UnaryOperator<BigDecimal> length,
            @Nullable Unit angle) {
        feature.geometry = FAMILIES.stream().filter(shape::isA).findFirst().orElse(shape.type());
        InstanceNode placement = shape.isA("placement")
                ? shape
                : shape.link(shape.isA("surface_of_revolution") ? "axis_position" : "position");
        if (placement != null) {
            feature.location = point(placement.link("location"), length);
            feature.axis = direction(placement.link("axis"));
            feature.refDirection = direction(placement.link("ref_direction"));
            if (placement.fits()
                    && !placement.isA("axis2_placement_2d")
                    && placement.value("axis") instanceof Value.Unset) {
                // ISO 10303-42 gives an axis that is left out this direction.
                feature.axis = coordinates(List.of(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ONE));
            }
        } else if (shape.isA("line")) {
            InstanceNode vector = shape.link("dir");
            feature.location = point(shape.link("pnt"), length);
            feature.axis = vector == null ? null : direction(vector.link("orientation"));
        } else if (shape.isA("direction")) {
            feature.axis = direction(shape);
        } else {
            feature.location = point(shape, length);
        }
        CoordinatesDraft normal = feature.axis;
        if (reversed && normal != null && shape.isA("plane")) {
            normal.x = normal.x.negate();
            normal.y = normal.y.negate();
            normal.z = normal.z == null ? null : normal.z.negate();
        }
        feature.radius = first(shape, length, "radius", "major_radius", "semi_axis_1");
        feature.minorRadius = first(shape, length, "minor_radius", "semi_axis_2");
        BigDecimal semiAngle = shape.number("semi_angle");
        if (semiAngle != null && angle == null) {
            feature.warnings.add("the cone's angle is left out, as its representation gives no unit of angle");
        } else if (semiAngle != null) {
            feature.semiAngle = extraction.measures().in(new Measure(semiAngle, angle), Unit.DEGREE);
        }
    }

    private static void ends(InstanceNode bounded, FeatureDraft feature, UnaryOperator<BigDecimal> length) {
        boolean edge = bounded.isA("edge_curve");
        if (feature.start != null || !(edge || bounded.isA("trimmed_curve"))) {
            return;
        }
        boolean forward = !"f".equals(bounded.item(edge ? "same_sense" : "sense_agreement"));
        CoordinatesDraft one = end(bounded.links(edge ? "edge_start" : "trim_1"), length);
        CoordinatesDraft other = end(bounded.links(edge ? "edge_end" : "trim_2"), length);
        feature.start = forward ? one : other;
        feature.end = forward ? other : one;
    }

    private static @Nullable CoordinatesDraft end(List<InstanceNode> links, UnaryOperator<BigDecimal> length) {
        if (links.isEmpty()) {
            return null;
        }
        InstanceNode end = links.get(0);
        return point(end.isA("vertex_point") ? end.link("vertex_geometry") : end, length);
    }

    private static @Nullable BigDecimal first(
            InstanceNode shape, UnaryOperator<BigDecimal> length, String... attributes) {
        for (String attribute : attributes) {
            BigDecimal number = shape.number(attribute);
            if (number != null) {
                return length.apply(number);
            }
        }
        return null;
    }

    private static @Nullable CoordinatesDraft point(@Nullable InstanceNode point, UnaryOperator<BigDecimal> length) {
        return point == null || !point.isA("cartesian_point") ? null : numbers(point.value("coordinates"), length);
    }

    private static @Nullable CoordinatesDraft direction(@Nullable InstanceNode direction) {
        return direction == null ? null : numbers(direction.value("direction_ratios"), MeasureReader::plain);
    }

    private static @Nullable CoordinatesDraft numbers(Value value, UnaryOperator<BigDecimal> convert) {
        List<BigDecimal> numbers = new ArrayList<>();
        for (Value member : value instanceof Value.Aggregate list ? list.members() : List.<Value>of()) {
            BigDecimal number = InstanceNode.numberOf(member);
            if (number == null) {
                return null;
            }
            numbers.add(convert.apply(number));
        }
        return numbers.size() == 2 || numbers.size() == 3 ? coordinates(numbers) : null;
    }

    private static CoordinatesDraft coordinates(List<BigDecimal> numbers) {
        CoordinatesDraft coordinates = new CoordinatesDraft();
        coordinates.x = numbers.get(0);
        coordinates.y = numbers.get(1);
        coordinates.z = numbers.size() > 2 ? numbers.get(2) : null;
        return coordinates;
    }
}
