package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Formats the numbers in the callouts of tolerances and datum targets. A callout is the text of an annotation as a
 * drawing shows it.
 */
public final class CalloutText {
    /** Stands for what the file lacks. */
    public static final String UNKNOWN = "?";

    /** Enough for any drawing, and few enough to hide what an exporter's arithmetic left: 0.01500000000006. */
    private static final MathContext DISPLAY_PRECISION = new MathContext(9, RoundingMode.HALF_EVEN);

    private CalloutText() {}

    public static String formatNumber(@Nullable BigDecimal value) {
        return formatNumber(value, 0);
    }

    public static String formatNumber(@Nullable BigDecimal value, int decimals) {
        if (value == null) {
            return UNKNOWN;
        }
        BigDecimal drawn = MeasureReader.normalize(value.round(DISPLAY_PRECISION));
        return drawn.setScale(Math.max(drawn.scale(), decimals), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
