package io.stepstream.pmi;

import io.stepstream.internal.store.graph.InstanceGraph;
import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.PmiDraft;
import io.stepstream.internal.view.pmi.draft.PmiFactory;
import io.stepstream.internal.view.pmi.draft.UnmappedDraft;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of a store's PMI, and what its parts share. Internal: use {@code Document.pmi()}. */
final class Extraction {
    private final InstanceGraph graph;
    private final Measures measures;
    private final BitSet understood = new BitSet();
    private final Map<Long, UnmappedDraft> unmapped = new TreeMap<>();

    Extraction(InstanceGraph graph, @Nullable String lengthUnit) {
        this.graph = graph;
        this.measures = new Measures(graph, lengthUnit);
    }


    InstanceGraph graph() {
        return graph;
    }

    Measures measures() {
        return measures;
    }


    /** Notes that an instance has gone into an entry, so that it is not listed as unmapped. */
    void understood(InstanceNode instance) {
        understood.set(instance.ordinal());
    }

    /** Whether an instance is accounted for: in an entry, or already listed as unmapped. */
    boolean isUnderstood(InstanceNode instance) {
        return understood.get(instance.ordinal()) || unmapped.containsKey(instance.id());
    }

    /** Lists an instance as not understood. Its first reason stands. */
    void unmapped(InstanceNode instance, String why) {
        UnmappedDraft entry = new UnmappedDraft();
        entry.id = instance.id();
        entry.type = instance.type();
        entry.reason = why;
        unmapped.putIfAbsent(entry.id, entry);
    }

    /** Returns the unmapped instances in the order of their instance numbers. */
    List<UnmappedDraft> unmappedEntries() {
        return List.copyOf(unmapped.values());
    }

}
