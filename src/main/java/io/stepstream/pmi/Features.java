package io.stepstream.pmi;

import io.stepstream.model.Linked;
import java.util.List;

/** What PMI applies to. */
final class Features {
    private final Extraction extraction;

    Features(Extraction extraction) {
        this.extraction = extraction;
    }

    /** The faces and edges of a shape aspect or other target, in new objects. Never empty. */
    List<Feature> of(Linked target) {
        extraction.understood(target);
        Feature feature = new Feature();
        feature.id = target.id();
        feature.type = target.type();
        return List.of(feature);
    }
}
