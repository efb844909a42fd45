package io.stepstream.pmi;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A number as the file has it. The unit is null where the file gives none, or none of length or angle. */
record Measure(BigDecimal value, @Nullable Unit unit) {}
