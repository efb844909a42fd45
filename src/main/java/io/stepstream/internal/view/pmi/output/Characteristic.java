package io.stepstream.internal.view.pmi.output;

import static io.stepstream.internal.view.pmi.output.PmiPhrases.toWords;

import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.EdgeFeature;
import io.stepstream.pmi.EdgeParameter;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.Tolerance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing to inspect: a dimension, a tolerance or a parameter of an edge shape. It has the same number in the
 * terminal table, the CSV plan and the HTML page.
 *
 * @param remarks facts that matter for measuring it, and that its callout may not show
 */
record Characteristic(
        int number,
        long id,
        Group group,
        String kind,
        String callout,
        Values values,
        List<String> modifiers,
        List<String> computed,
        List<String> remarks,
        List<Feature> features,
        List<String> warnings,
        @Nullable Dimension dimension,
        @Nullable Tolerance tolerance) {

    private static final Set<String> ANGLE_UNITS = Set.of("deg", "rad");

    enum Group {
        DIMENSION("dimension", "Dimensions"),
        TOLERANCE("tolerance", "Geometric tolerances"),
        EDGE("edge_feature", "Edge shapes");

        final String csvType;
        final String heading;

        Group(String word, String heading) {
            this.csvType = word;
            this.heading = heading;
        }
    }

    record Values(
            @Nullable BigDecimal nominal,
            @Nullable BigDecimal lowerDeviation,
            @Nullable BigDecimal upperDeviation,
            @Nullable BigDecimal lowerLimit,
            @Nullable BigDecimal upperLimit,
            @Nullable BigDecimal magnitude,
            @Nullable String unit,
            @Nullable BigDecimal unitFactor) {

        static Values of(@Nullable BigDecimal magnitude, @Nullable String unit, @Nullable BigDecimal unitFactor) {
            return new Values(null, null, null, null, null, magnitude, unit, unitFactor);
        }
    }

    static List<Characteristic> of(Pmi pmi) {
        List<Characteristic> all = new ArrayList<>();
        pmi.dimensions().forEach(dimension -> all.add(of(all.size() + 1, dimension)));
        pmi.tolerances().forEach(tolerance -> all.add(of(all.size() + 1, tolerance)));
        for (EdgeFeature edge : pmi.edgeFeatures()) {
            if (edge.parameters().isEmpty()) {
                all.add(of(all.size() + 1, edge, edge.kind(), edge.text(), Values.of(null, null, null), List.of()));
            }
            edge.parameters().forEach(parameter -> all.add(of(all.size() + 1, edge, parameter)));
        }
        return all;
    }

    boolean isAngle() {
        return kind.startsWith("angular_")
                || kind.endsWith("_angle")
                || ANGLE_UNITS.contains(PmiPhrases.orEmpty(values.unit));
    }

    private static Characteristic of(int number, Dimension dimension) {
        Values values = new Values(
                dimension.nominal(),
                dimension.lowerDeviation(),
                dimension.upperDeviation(),
                dimension.lowerLimit(),
                dimension.upperLimit(),
                null,
                dimension.unit(),
                dimension.unitFactor());
        return new Characteristic(
                number,
                dimension.id(),
                Group.DIMENSION,
                dimension.kind(),
                dimension.text(),
                values,
                dimension.modifiers(),
                dimension.computed(),
                remarks(dimension),
                dimension.features(),
                PmiPhrases.allWarnings(dimension.warnings(), dimension.features()),
                dimension,
                null);
    }

    private static List<String> remarks(Dimension dimension) {
        List<String> remarks = new ArrayList<>();
        addIf(dimension.basic(), "basic", remarks);
        addIf(dimension.reference(), "reference", remarks);
        addIf(
                !dimension.basic() && !dimension.reference() && hasOnlyNominalValue(dimension),
                "no tolerance given",
                remarks);
        addIf(dimension.directed(), "directed", remarks);
        addIf(Boolean.FALSE.equals(dimension.fullAngle()), "half angle", remarks);
        addIf(!dimension.principle().equals("default"), toWords(dimension.principle()), remarks);
        addIf(dimension.diameterQualifier() != null, toWords(dimension.diameterQualifier()), remarks);
        addIf(dimension.radiusType() != null, toWords(dimension.radiusType()), remarks);
        addIf(dimension.edgeDirection() != null, toWords(dimension.edgeDirection()), remarks);
        addIf(dimension.consideredAttribute() != null, "of " + dimension.consideredAttribute(), remarks);
        addIf(dimension.path() != null, "along a path", remarks);
        addIf(
                dimension.fit() != null && dimension.computed().contains("upper_deviation"),
                "deviations from ISO 286",
                remarks);
        remarks.addAll(dimension.qualifiers());
        dimension.notes().forEach(note -> addIf(!dimension.text().contains(note), note, remarks));
        return remarks;
    }

    private static boolean hasOnlyNominalValue(Dimension dimension) {
        return dimension.nominal() != null
                && dimension.fit() == null
                && dimension.lowerLimit() == null
                && dimension.upperLimit() == null
                && dimension.warnings().isEmpty();
    }

    private static Characteristic of(int number, Tolerance tolerance) {
        List<String> remarks = new ArrayList<>();
        addIf(
                tolerance.compositeRow() != null,
                "row " + tolerance.compositeRow() + " of composite frame #" + tolerance.compositeFrame(),
                remarks);
        tolerance.related().forEach(other -> remarks.add(other.relation() + " with #" + other.id()));
        return new Characteristic(
                number,
                tolerance.id(),
                Group.TOLERANCE,
                tolerance.kind(),
                tolerance.text(),
                Values.of(tolerance.magnitude(), tolerance.unit(), tolerance.unitFactor()),
                tolerance.modifiers(),
                List.of(),
                remarks,
                tolerance.features(),
                PmiPhrases.allWarnings(tolerance.warnings(), tolerance.features()),
                null,
                tolerance);
    }

    private static Characteristic of(int number, EdgeFeature edge, EdgeParameter parameter) {
        Values values = new Values(
                parameter.nominal(),
                parameter.lowerDeviation(),
                parameter.upperDeviation(),
                parameter.lowerLimit(),
                parameter.upperLimit(),
                null,
                parameter.unit(),
                parameter.unitFactor());
        return of(number, edge, parameter.name(), parameter.text(), values, parameter.computed());
    }

    private static Characteristic of(
            int number, EdgeFeature edge, String kind, String callout, Values values, List<String> computed) {
        return new Characteristic(
                number,
                edge.id(),
                Group.EDGE,
                kind,
                callout,
                values,
                List.of(),
                computed,
                edge.appliedSurface() == null ? List.of() : List.of(edge.appliedSurface() + " side"),
                edge.features(),
                PmiPhrases.allWarnings(edge.warnings(), edge.features()),
                null,
                null);
    }

    private static void addIf(boolean holds, String remark, List<String> remarks) {
        if (holds) {
            remarks.add(remark);
        }
    }
}
