package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.ZoneIndicator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link ZoneIndicator}. Each field is documented on its accessor there. */
public final class ZoneIndicatorDraft {
    public String kind = "";
    public @Nullable String relation;
    public @Nullable BigDecimal angle;
    public List<DatumReferenceDraft> datums = new ArrayList<>();
}
