package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Works out the limits and deviations that follow from a dimension's own numbers. */
final class LimitCalculator {
    /** Numbers that differ by less are one number, after a trip through binary or another unit. */
    private static final BigDecimal NOISE = new BigDecimal("1e-7");

    private final DimensionDraft d;

    LimitCalculator(DimensionDraft dimension) {
        this.d = dimension;
    }

    /** Names the form, and puts the file's pairs in order. No sign is changed. */
    void order(boolean hasFit) {
        d.form = hasFit ? "fit" : form();
        BigDecimal first = d.lowerDeviation;
        if (isReversed(first, d.upperDeviation, "bound")) {
            d.lowerDeviation = d.upperDeviation;
            d.upperDeviation = first;
        }
        first = d.lowerLimit;
        if (isReversed(first, d.upperLimit, "limit")) {
            d.lowerLimit = d.upperLimit;
            d.upperLimit = first;
        }
    }

    /** Takes the deviations of a fit, unless the file has numbers of its own. */
    void fit(BigDecimal lower, BigDecimal upper) {
        BigDecimal ownLower = d.lowerDeviation != null ? d.lowerDeviation : minus(d.lowerLimit, d.nominal);
        BigDecimal ownUpper = d.upperDeviation != null ? d.upperDeviation : minus(d.upperLimit, d.nominal);
        if (ownLower == null && ownUpper == null) {
            d.lowerDeviation = computed("lower_deviation", lower);
            d.upperDeviation = computed("upper_deviation", upper);
        } else if (differ(ownLower, lower) || differ(ownUpper, upper)) {
            d.warnings.add("the fit " + d.fit + " has the deviations " + lower.toPlainString() + " and "
                    + upper.toPlainString() + ", but the file gives others, which are used");
        }
    }

    void complete() {
        BigDecimal lower = plus(d.nominal, d.lowerDeviation);
        BigDecimal upper = plus(d.nominal, d.upperDeviation);
        if (differ(lower, d.lowerLimit) || differ(upper, d.upperLimit)) {
            d.warnings.add("its limits are not its nominal value plus its deviations; all are given as in the file");
        }
        boolean toleranced = d.lowerDeviation != null || d.upperDeviation != null;
        if (toleranced && d.nominal == null) {
            d.warnings.add("it has deviations, but no nominal value to add them to");
        }
        if (toleranced && d.basic) {
            d.warnings.add("it is basic, and yet has a tolerance");
        }
        if (d.lowerDeviation == null) {
            d.lowerDeviation = computed("lower_deviation", minus(d.lowerLimit, d.nominal));
        }
        if (d.upperDeviation == null) {
            d.upperDeviation = computed("upper_deviation", minus(d.upperLimit, d.nominal));
        }
        if (d.lowerLimit == null) {
            d.lowerLimit = computed("lower_limit", lower);
        }
        if (d.upperLimit == null) {
            d.upperLimit = computed("upper_limit", upper);
        }
    }

    private @Nullable String form() {
        if (d.lowerLimit != null && d.upperLimit != null) {
            return "range";
        }
        if (d.lowerDeviation != null || d.upperDeviation != null) {
            return "plus_minus";
        }
        if (d.lowerLimit != null || d.upperLimit != null) {
            return d.lowerLimit != null ? "minimum" : "maximum";
        }
        return d.nominal == null ? null : "nominal";
    }

    private boolean isReversed(@Nullable BigDecimal lower, @Nullable BigDecimal upper, String what) {
        if (lower == null || upper == null || lower.compareTo(upper) < 0) {
            return false;
        }
        boolean reversed = lower.compareTo(upper) > 0;
        d.warnings.add(
                reversed
                        ? "the file has the lower " + what + " " + lower.toPlainString() + " above the upper, "
                                + upper.toPlainString() + "; they are put in order"
                        : "both " + what + "s are " + lower.toPlainString() + ", which leaves no tolerance");
        return reversed;
    }

    private @Nullable BigDecimal computed(String field, @Nullable BigDecimal number) {
        if (number != null) {
            d.computed.add(field);
        }
        return number;
    }

    private static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.subtract(other).abs().compareTo(NOISE) > 0;
    }

    private static @Nullable BigDecimal plus(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null || other == null ? null : MeasureReader.plain(one.add(other));
    }

    private static @Nullable BigDecimal minus(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return other == null ? null : plus(one, other.negate());
    }
}
