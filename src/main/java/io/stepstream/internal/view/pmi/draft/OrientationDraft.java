package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Orientation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Orientation}. Each field is documented on its accessor there. */
public final class OrientationDraft {
    public long id;
    public List<BigDecimal> location = new ArrayList<>();
    public List<BigDecimal> axis = new ArrayList<>();
    public List<BigDecimal> refDirection = new ArrayList<>();
    public @Nullable String unit;
    public @Nullable BigDecimal unitFactor;
}
