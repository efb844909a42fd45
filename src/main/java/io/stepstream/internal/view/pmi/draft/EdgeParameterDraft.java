package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.EdgeParameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link EdgeParameter}. Each field is documented on its accessor there. */
public final class EdgeParameterDraft {
    public long id;
    public String name = "";
    public String form = "";
    public @Nullable BigDecimal nominal;
    public @Nullable BigDecimal lowerDeviation;
    public @Nullable BigDecimal upperDeviation;
    public @Nullable BigDecimal lowerLimit;
    public @Nullable BigDecimal upperLimit;
    public @Nullable String unit;
    public @Nullable BigDecimal unitFactor;
    public List<EdgeAmountDraft> values = new ArrayList<>();
    public List<String> computed = new ArrayList<>();
    public String text = "";
}
