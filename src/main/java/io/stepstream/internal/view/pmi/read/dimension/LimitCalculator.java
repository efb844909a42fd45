package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Computes the limits and deviations of a dimension that follow from the numbers in the file. */
final class LimitCalculator {
    /** Numbers this close count as equal, since floating point and unit conversion introduce small errors. */
    private static final BigDecimal EPSILON = new BigDecimal("1e-7");

    private final DimensionDraft dimension;

    LimitCalculator(DimensionDraft dimension) {
        this.dimension = dimension;
    }

    /** Sets the dimension's form, and swaps deviations or limits that are in the wrong order. No sign is changed. */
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

    /** Uses the deviations of an ISO 286 fit, unless the file states deviations or limits itself. */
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

    /** Returns whether the lower value is above the upper one. Warns if it is, or if the two are equal. */
    private boolean checkReversed(@Nullable BigDecimal lower, @Nullable BigDecimal upper, String noun) {
        if (lower == null || upper == null || lower.compareTo(upper) < 0) {
            return false;
        }
        boolean reversed = lower.compareTo(upper) > 0;
        dimension.warnings.add(
                reversed
                        ? "the file has the lower " + noun + " " + lower.toPlainString() + " above the upper, "
                                + upper.toPlainString() + "; they are put in order"
                        : "both " + noun + "s are " + lower.toPlainString() + ", which leaves no tolerance");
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
