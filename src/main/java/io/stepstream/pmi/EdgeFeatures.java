package io.stepstream.pmi;

import java.util.List;

/** Reads the edge shapes of module 1673. */
final class EdgeFeatures {
    EdgeFeatures(Extraction extraction) {}

    List<EdgeFeature> all() {
        return List.of();
    }
}
