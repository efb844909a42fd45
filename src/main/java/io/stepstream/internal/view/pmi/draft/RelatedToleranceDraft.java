package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.RelatedTolerance;

/** The mutable form of {@link RelatedTolerance}, whose methods describe the fields. */
public final class RelatedToleranceDraft {
    public long id;
    public String relation = "";
}
