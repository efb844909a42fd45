package io.stepstream.internal.view.product.read;

import io.stepstream.internal.view.product.draft.ComponentDraft;
import io.stepstream.internal.view.product.draft.PartDraft;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Finds the assemblies that contain themselves. It uses no recursion, because a file's tree can be of any depth. */
final class CycleDetector {
    private record Visit(PartDraft part, Iterator<ComponentDraft> remaining) {}

    private final Set<PartDraft> reached = new HashSet<>();
    private final List<String> warnings;

    private CycleDetector(List<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Marks the component that closes each cycle. Returns the roots of the tree: the candidates, and one part of each
     * cycle that no other root leads to.
     */
    static List<PartDraft> markCyclesAndFindTops(
            List<PartDraft> candidates, List<PartDraft> all, List<String> warnings) {
        CycleDetector cycles = new CycleDetector(warnings);
        candidates.forEach(cycles::visit);
        List<PartDraft> tops = new ArrayList<>(candidates);
        for (PartDraft part : all) {
            if (!part.components.isEmpty() && !cycles.reached.contains(part)) {
                tops.add(part);
                cycles.visit(part);
            }
        }
        Set<PartDraft> used = new HashSet<>();
        all.forEach(part -> part.components.stream()
                .filter(component -> !component.cyclic)
                .forEach(component -> used.add(component.part)));
        return tops.stream().filter(top -> !used.contains(top)).toList();
    }

    private void visit(PartDraft top) {
        Set<PartDraft> ancestors = new HashSet<>(Set.of(top));
        Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(top, top.components.iterator())));
        reached.add(top);
        while (!path.isEmpty()) {
            if (!path.element().remaining().hasNext()) {
                ancestors.remove(path.pop().part());
                continue;
            }
            ComponentDraft component = path.element().remaining().next();
            PartDraft part = component.part;
            if (ancestors.contains(part)) {
                component.cyclic = true;
                warnings.add("#" + component.occurrences.get(0).id() + " makes #" + part.id + " a part of itself");
            } else if (reached.add(part)) {
                ancestors.add(part);
                path.push(new Visit(part, part.components.iterator()));
            }
        }
    }
}
