package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.TargetPlacement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The mutable form of {@link TargetPlacement}. Each field is documented on its accessor there. */
public final class TargetPlacementDraft {
    public List<BigDecimal> location = new ArrayList<>();
    public List<BigDecimal> axis = new ArrayList<>();
    public List<BigDecimal> refDirection = new ArrayList<>();
}
