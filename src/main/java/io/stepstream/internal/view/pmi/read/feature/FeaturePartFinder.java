package io.stepstream.internal.view.pmi.read.feature;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.FeaturePartDraft;
import io.stepstream.model.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the part that a shape aspect lies on. */
final class FeaturePartFinder {
    private static final int MOST_STEPS = 16;
    private static final List<String> TOWARDS_THE_PART =
            List.of("of_shape", "definition", "related_product_definition");

    private final Map<Long, FeaturePartDraft> known = new HashMap<>();

    @Nullable
    FeaturePartDraft of(InstanceNode aspectOrShape) {
        InstanceNode at = aspectOrShape;
        for (int step = 0; at != null && step < MOST_STEPS; step++) {
            InstanceNode owner = at;
            // A subtype that the schema lacks, such as AP210's package, still refers to its version or its shape.
            List<InstanceNode> unnamed = at.fits() ? List.of() : at.linksIn(new Value.Aggregate(at.parameters()));
            InstanceNode version = unnamed.stream()
                    .filter(link -> link.isA("product_definition_formation"))
                    .findFirst()
                    .orElse(at.link("formation"));
            if (version != null || at.isA("product_definition")) {
                return known.computeIfAbsent(at.id(), id -> part(id, version));
            }
            at = TOWARDS_THE_PART.stream()
                    .flatMap(attribute -> owner.links(attribute).stream())
                    .findFirst()
                    .or(() -> unnamed.stream()
                            .filter(link -> !link.fits() || link.isA("product_definition_shape"))
                            .findFirst())
                    .orElse(null);
        }
        return null;
    }

    private static FeaturePartDraft part(long id, @Nullable InstanceNode version) {
        FeaturePartDraft part = new FeaturePartDraft();
        part.id = id;
        InstanceNode product = version == null ? null : version.link("of_product");
        part.version = version == null ? null : version.text("id");
        part.number = product == null ? null : product.text("id");
        part.name = product == null ? null : product.text("name");
        return part;
    }
}
