package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.internal.store.graph.InstanceGraph;
import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.UnmappedDraft;
import io.stepstream.internal.view.pmi.read.measure.MeasureReader;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One reading of a store's PMI, and what its parts share. Internal: use {@code Document.pmi()}. */
public final class ExtractionContext {
    private final InstanceGraph graph;
    private final MeasureReader measures;
    private final BitSet understood = new BitSet();
    private final Map<Long, UnmappedDraft> unmapped = new TreeMap<>();

    public ExtractionContext(InstanceGraph graph, @Nullable String lengthUnit) {
        this.graph = graph;
        this.measures = new MeasureReader(graph, lengthUnit);
    }

    public InstanceGraph graph() {
        return graph;
    }

    public MeasureReader measures() {
        return measures;
    }

    /** Notes that an instance has gone into an entry, so that it is not listed as unmapped. */
    public void markUnderstood(InstanceNode instance) {
        understood.set(instance.ordinal());
    }

    /** Whether an instance is accounted for: in an entry, or already listed as unmapped. */
    public boolean isAccountedFor(InstanceNode instance) {
        return understood.get(instance.ordinal()) || unmapped.containsKey(instance.id());
    }

    /** Lists an instance as not understood. Its first reason stands. */
    public void markUnmapped(InstanceNode instance, String reason) {
        UnmappedDraft entry = new UnmappedDraft();
        entry.id = instance.id();
        entry.type = instance.type();
        entry.reason = reason;
        unmapped.putIfAbsent(entry.id, entry);
    }

    /** Returns the unmapped instances in the order of their instance numbers. */
    public List<UnmappedDraft> unmappedEntries() {
        return List.copyOf(unmapped.values());
    }
}
