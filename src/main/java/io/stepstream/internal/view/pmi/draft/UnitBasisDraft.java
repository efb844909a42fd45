package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.UnitBasis;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link UnitBasis}. Each field is documented on its accessor there. */
public final class UnitBasisDraft {
    public String shape = "";
    public @Nullable BigDecimal size;
    public @Nullable String sizeUnit;
    public @Nullable BigDecimal secondSize;
    public @Nullable String secondSizeUnit;
}
