package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Unmapped;

/** The mutable form of {@link Unmapped}. Each field is documented on its accessor there. */
public final class UnmappedDraft {
    public long id;
    public String type = "";
    public String reason = "";
}
