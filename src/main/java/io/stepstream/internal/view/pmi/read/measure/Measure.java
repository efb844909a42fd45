package io.stepstream.internal.view.pmi.read.measure;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number as the file has it. The unit is null where the file gives none, or none of length or angle. */
public record Measure(BigDecimal value, @Nullable Unit unit) {}
