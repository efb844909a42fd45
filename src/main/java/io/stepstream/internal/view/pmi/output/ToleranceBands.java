package io.stepstream.internal.view.pmi.output;

import io.stepstream.internal.view.pmi.output.Characteristic.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Draws the tolerance bands of one HTML table as bars. All lengths share one scale, and all angles another. The scales
 * are square-root scales, because a fit and a casting tolerance on one part can differ a hundredfold.
 */
final class ToleranceBands {
    private static final double WIDTH = 140;
    private static final double MIDDLE = WIDTH / 2;
    private static final double MAX_HALF_WIDTH = MIDDLE - 6;
    private static final double MIN_BAR_WIDTH = 2;

    /** The ends of a band, in millimetres or degrees from the nominal value. An end without a limit is infinite. */
    private record Band(double from, double to) {
        double extent() {
            return Math.max(Double.isFinite(from) ? Math.abs(from) : 0, Double.isFinite(to) ? Math.abs(to) : 0);
        }
    }

    private double maxLengthExtent = Double.MIN_NORMAL;
    private double maxAngleExtent = Double.MIN_NORMAL;

    ToleranceBands(List<Characteristic> rows) {
        for (Characteristic row : rows) {
            Band band = bandOf(row.values());
            if (band != null && row.isAngle()) {
                maxAngleExtent = Math.max(maxAngleExtent, band.extent());
            } else if (band != null) {
                maxLengthExtent = Math.max(maxLengthExtent, band.extent());
            }
        }
    }

    /** Returns the HTML of a bar labelled with its limits, or an empty string if there is no tolerance. */
    String render(Characteristic row) {
        Values values = row.values();
        Band band = bandOf(values);
        if (band == null) {
            return "";
        }
        double scale = row.isAngle() ? maxAngleExtent : maxLengthExtent;
        double from = toX(band.from, scale);
        double to = toX(band.to, scale);
        boolean zone = values.magnitude() != null;
        String bar = zone
                ? bar(6, 6 + 2 * (to - MIDDLE), 6)
                : bar(from, to, values.nominal() == null ? null : Double.valueOf(MIDDLE));
        String lower = zone ? "0" : label(values.lowerLimit(), values.upperLimit(), values.lowerDeviation());
        String upper = zone
                ? PmiPhrases.formatRounded(values.magnitude())
                : label(values.upperLimit(), values.lowerLimit(), values.upperDeviation());
        return "<div class=\"band\"><span>" + lower + "</span>" + bar + "<span>" + upper + "</span></div>";
    }

    private static String label(
            @Nullable BigDecimal limit, @Nullable BigDecimal other, @Nullable BigDecimal deviation) {
        return limit != null || deviation == null
                ? PmiPhrases.formatLimit(limit, other)
                : (deviation.signum() > 0 ? "+" : "") + PmiPhrases.formatRounded(deviation);
    }

    private static String bar(double from, double to, @Nullable Number mark) {
        String line = mark == null
                ? ""
                : String.format(Locale.ROOT, "<path class=\"mark\" d=\"M%.1f 0v18\"/>", mark.doubleValue());
        return String.format(
                Locale.ROOT,
                "<svg viewBox=\"0 0 140 18\" aria-hidden=\"true\"><path d=\"M0 9h140\"/>"
                        + "<rect x=\"%.1f\" y=\"4\" width=\"%.1f\" height=\"10\" rx=\"2\"/>%s</svg>",
                Math.min(from, to),
                Math.max(MIN_BAR_WIDTH, Math.abs(to - from)),
                line);
    }

    private static double toX(double deviation, double scale) {
        double offset = Double.isFinite(deviation) ? MAX_HALF_WIDTH * Math.sqrt(Math.abs(deviation) / scale) : MIDDLE;
        return MIDDLE + Math.copySign(offset, deviation);
    }

    private static @Nullable Band bandOf(Values values) {
        BigDecimal factor = values.unitFactor() == null ? BigDecimal.ONE : values.unitFactor();
        if (values.magnitude() != null) {
            return new Band(0, values.magnitude().multiply(factor).abs().doubleValue());
        }
        BigDecimal lower = values.lowerLimit();
        BigDecimal upper = values.upperLimit();
        BigDecimal centre = values.nominal();
        if (lower == null && upper == null) {
            lower = values.lowerDeviation();
            upper = values.upperDeviation();
            centre = BigDecimal.ZERO;
        } else if (centre == null && lower != null && upper != null) {
            centre = lower.add(upper).multiply(new BigDecimal("0.5"));
        } else if (centre == null) {
            centre = lower != null ? lower : upper;
        }
        if ((lower == null && upper == null) || centre == null) {
            return null;
        }
        return new Band(
                lower == null
                        ? Double.NEGATIVE_INFINITY
                        : lower.subtract(centre).multiply(factor).doubleValue(),
                upper == null
                        ? Double.POSITIVE_INFINITY
                        : upper.subtract(centre).multiply(factor).doubleValue());
    }
}
