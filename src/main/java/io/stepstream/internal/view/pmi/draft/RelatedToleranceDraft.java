package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.RelatedTolerance;

/** The mutable form of {@link RelatedTolerance}. Each field is documented on its accessor there. */
public final class RelatedToleranceDraft {
    public long id;
    public String relation = "";
}
