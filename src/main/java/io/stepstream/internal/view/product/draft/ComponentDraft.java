package io.stepstream.internal.view.product.draft;

import io.stepstream.product.Component;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Component}. Each field is documented on its accessor there. */
public final class ComponentDraft {
    public final PartDraft part;
    public final @Nullable String unit;
    public @Nullable BigDecimal quantity = BigDecimal.ZERO;
    public boolean cyclic;
    public List<Component.Occurrence> occurrences = new ArrayList<>();

    public ComponentDraft(PartDraft part, @Nullable String unit) {
        this.part = part;
        this.unit = unit;
    }
}
