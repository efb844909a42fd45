package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Unmapped;

/** The mutable form of {@link Unmapped}, whose methods describe the fields. */
public final class UnmappedDraft {
    public long id;
    public String type = "";
    public String reason = "";
}
