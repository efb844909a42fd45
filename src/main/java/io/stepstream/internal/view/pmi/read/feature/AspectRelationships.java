package io.stepstream.internal.view.pmi.read.feature;

import io.stepstream.internal.store.graph.InstanceNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Follows the {@code shape_aspect_relationship} instances that connect one shape aspect to others. */
public final class AspectRelationships {
    public static final String RELATIONSHIP = "shape_aspect_relationship";
    public static final String RELATING = "relating_shape_aspect";
    public static final String RELATED = "related_shape_aspect";

    private AspectRelationships() {}

    /**
     * Returns the aspects related to this one in either direction, because exporters disagree on which end is which.
     */
    public static List<InstanceNode> neighbours(InstanceNode aspect) {
        return Stream.concat(otherEnds(aspect, RELATED, RELATING), otherEnds(aspect, RELATING, RELATED))
                .distinct()
                .toList();
    }

    /**
     * Finds the relationships whose attribute {@code near} is this aspect, and returns their attribute {@code far}.
     * Dimensional locations, which are a subtype of relationship, are ignored.
     */
    public static Stream<InstanceNode> otherEnds(InstanceNode aspect, String near, String far) {
        return aspect.referrers(RELATIONSHIP, near).stream()
                .filter(relationship -> !relationship.isA("dimensional_location"))
                .map(relationship -> relationship.reference(far))
                .filter(Objects::nonNull);
    }
}
