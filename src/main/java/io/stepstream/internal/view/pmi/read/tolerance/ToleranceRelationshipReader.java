package io.stepstream.internal.view.pmi.read.tolerance;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.RelatedToleranceDraft;
import io.stepstream.internal.view.pmi.draft.ToleranceDraft;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.common.PmiNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the relationships between tolerances. Most join tolerances as the rows of a composite frame, which a drawing
 * shows under one symbol. The others, such as simultaneity, are recorded by name.
 */
final class ToleranceRelationshipReader {
    private static final Set<String> COMPOSITE_NAMES = Set.of("composite", "composite tolerance");

    private record RowLink(InstanceNode instance, ToleranceDraft upper, ToleranceDraft lower) {}

    private final ExtractionContext context;
    private final Map<Long, ToleranceDraft> tolerances;
    private final Map<Long, List<RowLink>> linksByUpperRow = new HashMap<>();
    private final Map<Long, RowLink> linkByLowerRow = new LinkedHashMap<>();

    ToleranceRelationshipReader(ExtractionContext context, Map<Long, ToleranceDraft> tolerances) {
        this.context = context;
        this.tolerances = tolerances;
    }

    void read() {
        context.graph().instancesOf("geometric_tolerance_relationship").stream()
                .filter(InstanceNode::matchesEntity)
                .forEach(this::readRelationship);
        for (ToleranceDraft tolerance : tolerances.values()) {
            if (linksByUpperRow.containsKey(tolerance.id) && !linkByLowerRow.containsKey(tolerance.id)) {
                numberRows(tolerance);
            }
        }
        for (RowLink link : linkByLowerRow.values()) {
            if (link.lower().compositeFrame == null) {
                leaveOut(link.instance(), link.lower(), "the rows of its composite frame go round in a circle");
            }
        }
    }

    private void readRelationship(InstanceNode relationship) {
        ToleranceDraft relating = findTolerance(relationship, "relating_geometric_tolerance");
        ToleranceDraft related = findTolerance(relationship, "related_geometric_tolerance");
        String name = PmiNames.normalize(relationship.text("name"));
        if (relating == null || related == null) {
            leaveOut(
                    relationship,
                    relating == null ? related : relating,
                    "one of its ends is no tolerance that was read");
        } else if (!COMPOSITE_NAMES.contains(name)) {
            context.markUnderstood(relationship);
            relate(relating, related, name);
            relate(related, relating, name);
        } else {
            RowLink link = new RowLink(relationship, relating, related);
            RowLink earlier = linkByLowerRow.putIfAbsent(related.id, link);
            if (earlier == null) {
                linksByUpperRow
                        .computeIfAbsent(relating.id, id -> new ArrayList<>())
                        .add(link);
            } else if (earlier.upper().id != relating.id) {
                leaveOut(relationship, related, "its lower row is already below tolerance #" + earlier.upper().id);
            }
            context.markUnderstood(relationship);
        }
    }

    /** Numbers the rows breadth first, because a third row may be linked to the second or to the first. */
    private void numberRows(ToleranceDraft top) {
        Deque<ToleranceDraft> rows = new ArrayDeque<>(List.of(top));
        for (int number = 1; !rows.isEmpty(); number++) {
            ToleranceDraft row = rows.remove();
            row.compositeFrame = top.id;
            row.compositeRow = number;
            if (!row.kind.equals(top.kind)) {
                row.warnings.add("it is a row of composite frame #" + top.id + ", which is of another kind");
            }
            linksByUpperRow.getOrDefault(row.id, List.of()).forEach(link -> rows.add(link.lower()));
        }
    }

    private void leaveOut(InstanceNode relationship, @Nullable ToleranceDraft affected, String reason) {
        context.markUnmapped(relationship, reason);
        if (affected != null) {
            affected.warnings.add("its relationship #" + relationship.id() + " is left out: " + reason);
        }
    }

    private @Nullable ToleranceDraft findTolerance(InstanceNode relationship, String attribute) {
        InstanceNode end = relationship.reference(attribute);
        return end == null ? null : tolerances.get(end.id());
    }

    private static void relate(ToleranceDraft tolerance, ToleranceDraft other, String relation) {
        RelatedToleranceDraft related = new RelatedToleranceDraft();
        related.id = other.id;
        related.relation = relation;
        tolerance.related.add(related);
    }
}
