package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.ModifierValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link ModifierValue}, whose methods describe the fields. */
public final class ModifierValueDraft {
    public String modifier = "";
    public @Nullable BigDecimal value;
}
