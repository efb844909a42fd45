package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Feature;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Feature.Coordinates}. Each field is documented on its accessor there. */
public final class CoordinatesDraft {
    public BigDecimal x = BigDecimal.ZERO;
    public BigDecimal y = BigDecimal.ZERO;
    public @Nullable BigDecimal z;
}
