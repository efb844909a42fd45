package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Works out the limits and deviations that follow from a dimension's own numbers. */
final class LimitCalculator {
    /** Numbers that differ by less are one number, after a trip through binary or another unit. */
    private static final BigDecimal EPSILON = new BigDecimal("1e-7");

    private final DimensionDraft dimension;

    LimitCalculator(DimensionDraft dimension) {
        this.dimension = dimension;
    }

    /** Names the form, and puts the file's pairs in order. No sign is changed. */
    void setFormAndOrderPairs(boolean hasFit) {
        dimension.form = hasFit ? "fit" : findForm();
        BigDecimal first = dimension.lowerDeviation;
        if (checkReversed(first, dimension.upperDeviation, "bound")) {
            dimension.lowerDeviation = dimension.upperDeviation;
            dimension.upperDeviation = first;
        }
        first = dimension.lowerLimit;
        if (checkReversed(first, dimension.upperLimit, "limit")) {
            dimension.lowerLimit = dimension.upperLimit;
            dimension.upperLimit = first;
        }
    }

    /** Takes the deviations of a fit, unless the file has numbers of its own. */
    void applyFit(BigDecimal lower, BigDecimal upper) {
        BigDecimal fileLower = dimension.lowerDeviation != null
                ? dimension.lowerDeviation
                : minus(dimension.lowerLimit, dimension.nominal);
        BigDecimal fileUpper = dimension.upperDeviation != null
                ? dimension.upperDeviation
                : minus(dimension.upperLimit, dimension.nominal);
        if (fileLower == null && fileUpper == null) {
            dimension.lowerDeviation = markComputed("lower_deviation", lower);
            dimension.upperDeviation = markComputed("upper_deviation", upper);
        } else if (differ(fileLower, lower) || differ(fileUpper, upper)) {
            dimension.warnings.add("the fit " + dimension.fit + " has the deviations " + lower.toPlainString() + " and "
                    + upper.toPlainString() + ", but the file gives others, which are used");
        }
    }

    void computeMissingValues() {
        BigDecimal lower = plus(dimension.nominal, dimension.lowerDeviation);
        BigDecimal upper = plus(dimension.nominal, dimension.upperDeviation);
        if (differ(lower, dimension.lowerLimit) || differ(upper, dimension.upperLimit)) {
            dimension.warnings.add(
                    "its limits are not its nominal value plus its deviations; all are given as in the file");
        }
        boolean toleranced = dimension.lowerDeviation != null || dimension.upperDeviation != null;
        if (toleranced && dimension.nominal == null) {
            dimension.warnings.add("it has deviations, but no nominal value to add them to");
        }
        if (toleranced && dimension.basic) {
            dimension.warnings.add("it is basic, and yet has a tolerance");
        }
        if (dimension.lowerDeviation == null) {
            dimension.lowerDeviation = markComputed("lower_deviation", minus(dimension.lowerLimit, dimension.nominal));
        }
        if (dimension.upperDeviation == null) {
            dimension.upperDeviation = markComputed("upper_deviation", minus(dimension.upperLimit, dimension.nominal));
        }
        if (dimension.lowerLimit == null) {
            dimension.lowerLimit = markComputed("lower_limit", lower);
        }
        if (dimension.upperLimit == null) {
            dimension.upperLimit = markComputed("upper_limit", upper);
        }
    }

    private @Nullable String findForm() {
        if (dimension.lowerLimit != null && dimension.upperLimit != null) {
            return "range";
        }
        if (dimension.lowerDeviation != null || dimension.upperDeviation != null) {
            return "plus_minus";
        }
        if (dimension.lowerLimit != null || dimension.upperLimit != null) {
            return dimension.lowerLimit != null ? "minimum" : "maximum";
        }
        return dimension.nominal == null ? null : "nominal";
    }

    private boolean checkReversed(@Nullable BigDecimal lower, @Nullable BigDecimal upper, String what) {
        if (lower == null || upper == null || lower.compareTo(upper) < 0) {
            return false;
        }
        boolean reversed = lower.compareTo(upper) > 0;
        dimension.warnings.add(
                reversed
                        ? "the file has the lower " + what + " " + lower.toPlainString() + " above the upper, "
                                + upper.toPlainString() + "; they are put in order"
                        : "both " + what + "s are " + lower.toPlainString() + ", which leaves no tolerance");
        return reversed;
    }

    private @Nullable BigDecimal markComputed(String field, @Nullable BigDecimal number) {
        if (number != null) {
            dimension.computed.add(field);
        }
        return number;
    }

    private static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.subtract(other).abs().compareTo(EPSILON) > 0;
    }

    private static @Nullable BigDecimal plus(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null || other == null ? null : MeasureReader.normalize(one.add(other));
    }

    private static @Nullable BigDecimal minus(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return other == null ? null : plus(one, other.negate());
    }
}
