package io.stepstream.pmi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Formats the numbers in the callouts of tolerances and datum targets. A callout is the text of an annotation as a
 * drawing shows it.
 */
final class CalloutText {
    /** Stands for what the file lacks. */
    static final String UNKNOWN = "?";

    /** Enough for any drawing, and few enough to hide what an exporter's arithmetic left: 0.01500000000006. */
    private static final MathContext DRAWN = new MathContext(9, RoundingMode.HALF_EVEN);

    private CalloutText() {}

    static String number(@Nullable BigDecimal value) {
        return number(value, 0);
    }

    static String number(@Nullable BigDecimal value, int decimals) {
        if (value == null) {
            return UNKNOWN;
        }
        BigDecimal drawn = Measures.plain(value.round(DRAWN));
        return drawn.setScale(Math.max(drawn.scale(), decimals), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
