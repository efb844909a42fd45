package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.MeasurementPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link MeasurementPath}. Each field is documented on its accessor there. */
public final class MeasurementPathDraft {
    public long id;
    public @Nullable String name;
    public List<Long> curves = new ArrayList<>();
    public @Nullable Long context;
}
