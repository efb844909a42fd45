package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.DatumReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link DatumReference}. Each field is documented on its accessor there. */
public final class DatumReferenceDraft {
    public @Nullable String label;
    public List<String> modifiers = new ArrayList<>();
    public List<ModifierValueDraft> modifierValues = new ArrayList<>();
    public @Nullable Long datum;
    public List<DatumReferenceDraft> elements = new ArrayList<>();
    public String text = "";
}
