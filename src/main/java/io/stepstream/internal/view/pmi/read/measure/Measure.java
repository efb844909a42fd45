package io.stepstream.internal.view.pmi.read.measure;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number and its unit, as the file has them. The unit is null if it is missing, or is neither a length nor an angle.
 */
public record Measure(BigDecimal value, @Nullable Unit unit) {}
