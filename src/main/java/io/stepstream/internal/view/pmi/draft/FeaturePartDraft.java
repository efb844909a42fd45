package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Feature;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Feature.Part}. Each field is documented on its accessor there. */
public final class FeaturePartDraft {
    public long id;
    public @Nullable String number;
    public @Nullable String name;
    public @Nullable String version;
}
