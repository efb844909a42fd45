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

/** Reads the relationships between tolerances: the rows of composite frames, and any other tie. */
final class ToleranceRelationshipReader {
    private static final Set<String> COMPOSITE = Set.of("composite", "composite tolerance");

    private record Tie(InstanceNode instance, ToleranceDraft upper, ToleranceDraft lower) {}

    private final ExtractionContext extraction;
    private final Map<Long, ToleranceDraft> tolerances;
    private final Map<Long, List<Tie>> below = new HashMap<>();
    private final Map<Long, Tie> above = new LinkedHashMap<>();

    ToleranceRelationshipReader(ExtractionContext extraction, Map<Long, ToleranceDraft> tolerances) {
        this.extraction = extraction;
        this.tolerances = tolerances;
    }

    void read() {
        extraction.graph().all("geometric_tolerance_relationship").stream()
                .filter(InstanceNode::fits)
                .forEach(this::add);
        for (ToleranceDraft tolerance : tolerances.values()) {
            if (below.containsKey(tolerance.id) && !above.containsKey(tolerance.id)) {
                numberRows(tolerance);
            }
        }
        for (Tie tie : above.values()) {
            if (tie.lower().compositeFrame == null) {
                refuse(tie.instance(), tie.lower(), "the rows of its composite frame go round in a circle");
            }
        }
    }

    private void add(InstanceNode relationship) {
        ToleranceDraft relating = end(relationship, "relating_geometric_tolerance");
        ToleranceDraft related = end(relationship, "related_geometric_tolerance");
        String name = PmiNames.agreed(relationship.text("name"));
        if (relating == null || related == null) {
            refuse(
                    relationship,
                    relating == null ? related : relating,
                    "one of its ends is no tolerance that was read");
        } else if (!COMPOSITE.contains(name)) {
            extraction.understood(relationship);
            relate(relating, related, name);
            relate(related, relating, name);
        } else {
            Tie tie = new Tie(relationship, relating, related);
            Tie earlier = above.putIfAbsent(related.id, tie);
            if (earlier == null) {
                below.computeIfAbsent(relating.id, id -> new ArrayList<>()).add(tie);
            } else if (earlier.upper().id != relating.id) {
                refuse(relationship, related, "its lower row is already below tolerance #" + earlier.upper().id);
            }
            extraction.understood(relationship);
        }
    }

    /** A third row may hang on the second or on the first. */
    private void numberRows(ToleranceDraft top) {
        Deque<ToleranceDraft> rows = new ArrayDeque<>(List.of(top));
        for (int number = 1; !rows.isEmpty(); number++) {
            ToleranceDraft row = rows.remove();
            row.compositeFrame = top.id;
            row.compositeRow = number;
            if (!row.kind.equals(top.kind)) {
                row.warnings.add("it is a row of composite frame #" + top.id + ", which is of another kind");
            }
            below.getOrDefault(row.id, List.of()).forEach(tie -> rows.add(tie.lower()));
        }
    }

    private void refuse(InstanceNode relationship, @Nullable ToleranceDraft affected, String why) {
        extraction.unmapped(relationship, why);
        if (affected != null) {
            affected.warnings.add("its relationship #" + relationship.id() + " is left out: " + why);
        }
    }

    private @Nullable ToleranceDraft end(InstanceNode relationship, String attribute) {
        InstanceNode end = relationship.link(attribute);
        return end == null ? null : tolerances.get(end.id());
    }

    private static void relate(ToleranceDraft tolerance, ToleranceDraft other, String relation) {
        RelatedToleranceDraft related = new RelatedToleranceDraft();
        related.id = other.id;
        related.relation = relation;
        tolerance.related.add(related);
    }
}
