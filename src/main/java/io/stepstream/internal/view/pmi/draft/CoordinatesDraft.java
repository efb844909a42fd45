package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Feature;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Feature.Coordinates}, whose methods describe the fields. */
public final class CoordinatesDraft {
    public BigDecimal x = BigDecimal.ZERO;
    public BigDecimal y = BigDecimal.ZERO;
    public @Nullable BigDecimal z;
}
