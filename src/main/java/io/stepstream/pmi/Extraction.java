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
public final class Extraction {
    private static final String GRAPHICAL_ONLY = "the PMI is graphical only: the annotations are drawn lines and text,"
            + " with no values that a program can read; export the model again with semantic PMI";

    /** Not annotation_occurrence itself, which some exporters also use to colour plain geometry. */
    private static final List<String> DRAWN = List.of(
            "annotation_plane",
            "draughting_callout",
            "tessellated_annotation_occurrence",
            "annotation_text_occurrence");

    private final InstanceGraph graph;
    private final Measures measures;
    private @Nullable Features features;
    private final BitSet understood = new BitSet();
    private final Map<Long, UnmappedDraft> unmapped = new TreeMap<>();

    Extraction(InstanceGraph graph, @Nullable String lengthUnit) {
        this.graph = graph;
        this.measures = new Measures(graph, lengthUnit);
    }

    /** Reads all PMI, with its lengths in one unit if one is given. */
    public static Pmi of(InstanceGraph graph, String name, @Nullable String schema, @Nullable LengthUnit unit) {
        PmiDraft pmi = new Extraction(graph, unit == null ? null : unit.toString()).read();
        pmi.name = name;
        pmi.schema = schema;
        return PmiFactory.create(pmi);
    }

    InstanceGraph graph() {
        return graph;
    }

    Measures measures() {
        return measures;
    }

    Features features() {
        if (features == null) {
            features = new Features(this);
        }
        return features;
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

    private PmiDraft read() {
        PmiDraft pmi = new PmiDraft();
        pmi.dimensions = new Dimensions(this).all();
        pmi.datums = new Datums(this).all();
        pmi.datumTargets = new DatumTargets(this).all();
        pmi.tolerances = new Tolerances(this).all();
        pmi.edgeFeatures = new EdgeFeatures(this).all();
        Sweep sweep = new Sweep(this);
        sweep.run();
        pmi.unmapped = List.copyOf(unmapped.values());
        boolean noEntries = Stream.<List<?>>of(
                        pmi.dimensions, pmi.tolerances, pmi.datums, pmi.datumTargets, pmi.edgeFeatures, pmi.unmapped)
                .allMatch(List::isEmpty);
        pmi.graphicalOnly = noEntries && DRAWN.stream().anyMatch(graph::has);
        pmi.warnings = Stream.concat(
                        pmi.graphicalOnly ? Stream.of(GRAPHICAL_ONLY) : Stream.empty(), sweep.notesLeftOut().stream())
                .toList();
        return pmi;
    }
}
