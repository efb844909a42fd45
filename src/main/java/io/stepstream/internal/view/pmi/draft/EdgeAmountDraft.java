package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.EdgeParameter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link EdgeParameter.Amount}. Each field is documented on its accessor there. */
public final class EdgeAmountDraft {
    public long id;
    public @Nullable String name;
    public @Nullable String qualifier;
    public BigDecimal value = BigDecimal.ZERO;
    public @Nullable String unit;
    public @Nullable BigDecimal unitFactor;
}
