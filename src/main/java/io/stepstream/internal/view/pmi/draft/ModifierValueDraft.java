package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.ModifierValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link ModifierValue}. Each field is documented on its accessor there. */
public final class ModifierValueDraft {
    public String modifier = "";
    public @Nullable BigDecimal value;
}
