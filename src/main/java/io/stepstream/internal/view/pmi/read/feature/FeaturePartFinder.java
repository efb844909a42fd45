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
    private static final int MAX_LINKS_FOLLOWED = 16;
    private static final List<String> OWNER_ATTRIBUTES =
            List.of("of_shape", "definition", "related_product_definition");

    private final Map<Long, FeaturePartDraft> partsById = new HashMap<>();

    @Nullable
    FeaturePartDraft find(InstanceNode aspectOrShape) {
        InstanceNode current = aspectOrShape;
        for (int step = 0; current != null && step < MAX_LINKS_FOLLOWED; step++) {
            InstanceNode owner = current;
            // An instance of a subtype that the schema lacks, such as AP210's package, has no attribute names. Its
            // parameters still refer to its version or its shape.
            List<InstanceNode> positionalLinks = current.matchesEntity()
                    ? List.of()
                    : current.referencesIn(new Value.Aggregate(current.parameters()));
            InstanceNode version = positionalLinks.stream()
                    .filter(link -> link.isA("product_definition_formation"))
                    .findFirst()
                    .orElse(current.reference("formation"));
            if (version != null || current.isA("product_definition")) {
                return partsById.computeIfAbsent(current.id(), id -> readPart(id, version));
            }
            current = OWNER_ATTRIBUTES.stream()
                    .flatMap(attribute -> owner.references(attribute).stream())
                    .findFirst()
                    .or(() -> positionalLinks.stream()
                            .filter(link -> !link.matchesEntity() || link.isA("product_definition_shape"))
                            .findFirst())
                    .orElse(null);
        }
        return null;
    }

    private static FeaturePartDraft readPart(long id, @Nullable InstanceNode version) {
        FeaturePartDraft part = new FeaturePartDraft();
        part.id = id;
        InstanceNode product = version == null ? null : version.reference("of_product");
        part.version = version == null ? null : version.text("id");
        part.number = product == null ? null : product.text("id");
        part.name = product == null ? null : product.text("name");
        return part;
    }
}
