package io.stepstream.internal.view.pmi.output;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.pmi.DatumTarget;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.Pmi;
import io.stepstream.pmi.TargetPlacement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formats the texts that the terminal table, the CSV plan and the HTML page share. */
final class PmiPhrases {
    /** Unicode's bidirectional controls, which could make the digits after them appear in another order. */
    private static final Pattern DIRECTION_CONTROL = Pattern.compile("[\\u202A-\\u202E\\u2066-\\u2069]");

    /** A feature's radius only helps to find the feature, so it is rounded to hide floating-point noise. */
    private static final MathContext RADIUS_DIGITS = new MathContext(6);

    private static final int READABLE_DIGITS = 9;
    private static final int READABLE_DECIMALS = 6;

    private PmiPhrases() {}

    /** Returns text from a file on one line, with escapes for all characters that could control a display. */
    static String escapeControls(String text) {
        return DIRECTION_CONTROL
                .matcher(Messages.printable(text))
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
    }

    static String toWords(@Nullable String snakeCase) {
        return orEmpty(snakeCase).replace('_', ' ');
    }

    static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    static String formatNumber(@Nullable BigDecimal number) {
        return number == null ? "" : number.toPlainString();
    }

    /** Formats a number for display, without floating-point noise such as that in 0.433000000001733. */
    static String formatRounded(@Nullable BigDecimal number) {
        return number == null ? "" : formatNumber(withoutNoise(number));
    }

    /** Formats a limit with as many decimal places as the other limit, as a drawing does: 19.90 and 20.05. */
    static String formatLimit(@Nullable BigDecimal limit, @Nullable BigDecimal other) {
        if (limit == null || other == null) {
            return formatRounded(limit);
        }
        BigDecimal shown = withoutNoise(limit);
        return formatNumber(
                shown.setScale(Math.max(shown.scale(), withoutNoise(other).scale()), RoundingMode.UNNECESSARY));
    }

    private static BigDecimal withoutNoise(BigDecimal number) {
        int wholeDigits = number.precision() - number.scale();
        return number.round(new MathContext(Math.max(READABLE_DIGITS, wholeDigits + READABLE_DECIMALS)))
                .stripTrailingZeros();
    }

    static String formatCounts(Pmi pmi) {
        List<String> counts = new ArrayList<>(List.of(
                Messages.count(pmi.dimensions().size(), "dimension"),
                Messages.count(pmi.tolerances().size(), "tolerance"),
                Messages.count(pmi.datums().size(), "datum")));
        if (!pmi.datumTargets().isEmpty()) {
            counts.add(Messages.count(pmi.datumTargets().size(), "datum target"));
        }
        if (!pmi.edgeFeatures().isEmpty()) {
            counts.add(Messages.count(pmi.edgeFeatures().size(), "edge shape"));
        }
        if (!pmi.unmapped().isEmpty()) {
            counts.add(pmi.unmapped().size() + " unmapped");
        }
        return String.join(", ", counts);
    }

    /** Returns the notices about the document that are shown before any entry. */
    static List<String> notices(Pmi pmi) {
        return pmi.isEmpty() && pmi.warnings().isEmpty() ? List.of("the document has no PMI") : pmi.warnings();
    }

    /** Returns an entry's own warnings, followed by those of its features. */
    static List<String> allWarnings(List<String> own, List<Feature> features) {
        Stream<String> ofFeatures = features.stream()
                .flatMap(feature -> feature.warnings().stream().map(warning -> "#" + feature.id() + ": " + warning));
        return Stream.concat(own.stream(), ofFeatures).distinct().toList();
    }

    /**
     * Describes features as in {@code cylinder R5 mm (4 faces), plane}. It avoids "4×", which on a drawing counts
     * holes, because one hole may have two faces.
     */
    static String describeGeometry(List<Feature> features, int maxKinds) {
        Map<String, List<Feature>> kinds = features.stream()
                .collect(Collectors.groupingBy(PmiPhrases::describeGeometry, LinkedHashMap::new, Collectors.toList()));
        return joinAtMost(
                kinds.entrySet().stream()
                        .map(kind -> kind.getKey() + countSuffix(kind.getValue()))
                        .toList(),
                maxKinds,
                ", ");
    }

    private static String countSuffix(List<Feature> alike) {
        String noun = alike.stream().allMatch(feature -> feature.type().matches("(.*_)?face(_surface)?"))
                ? "face"
                : alike.stream().allMatch(feature -> feature.type().matches("edge_curve|oriented_edge"))
                        ? "edge"
                        : "item";
        return alike.size() == 1 ? "" : " (" + Messages.count(alike.size(), noun) + ")";
    }

    /** Describes the geometry, preceded by its parts if the document has several. */
    static String describeAppliesTo(List<Feature> features, int maxKinds, boolean severalParts) {
        List<String> parts = severalParts ? partNames(features) : List.of();
        return (parts.isEmpty() ? "" : joinAtMost(parts, maxKinds, ", ") + ": ") + describeGeometry(features, maxKinds);
    }

    static boolean hasSeveralParts(List<Characteristic> all) {
        return all.stream()
                        .flatMap(row -> partNames(row.features()).stream())
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    static String formatLocation(DatumTarget target) {
        TargetPlacement placement = target.placement();
        return placement == null
                ? ""
                : placement.location().stream()
                        .map(value -> formatNumber(
                                value.setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros()))
                        .collect(Collectors.joining(", "));
    }

    static String formatInstanceIds(List<Feature> features, int max) {
        return joinAtMost(features.stream().map(feature -> "#" + feature.id()).toList(), max, " ");
    }

    static List<String> partNames(List<Feature> features) {
        return features.stream()
                .map(Feature::part)
                .filter(Objects::nonNull)
                .map(part -> orEmpty(orEmpty(part.number()).isBlank() ? part.name() : part.number()))
                .distinct()
                .toList();
    }

    static String joinAtMost(Collection<String> items, int max, String separator) {
        return items.stream().limit(max).collect(Collectors.joining(separator))
                + (items.size() > max ? " and " + (items.size() - max) + " more" : "");
    }

    private static String describeGeometry(Feature feature) {
        String entity = Objects.requireNonNullElse(feature.geometry(), feature.type());
        String kind =
                switch (entity) {
                    case "cylindrical_surface" -> "cylinder";
                    case "conical_surface" -> "cone";
                    case "spherical_surface" -> "sphere";
                    case "product_definition_shape" -> "whole part";
                    case "toroidal_surface" -> "torus";
                    default ->
                        entity.contains("b_spline")
                                ? (entity.contains("surface") ? "spline surface" : "spline curve")
                                : toWords(entity);
                };
        BigDecimal radius = feature.radius();
        if (radius == null || !List.of("cylinder", "sphere", "circle").contains(kind)) {
            return kind;
        }
        return (kind + " R" + formatNumber(radius.round(RADIUS_DIGITS).stripTrailingZeros()) + " "
                        + orEmpty(feature.unit()))
                .strip();
    }
}
