package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Feature;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Feature.Part}, whose methods describe the fields. */
public final class FeaturePartDraft {
    public long id;
    public @Nullable String number;
    public @Nullable String name;
    public @Nullable String version;
}
