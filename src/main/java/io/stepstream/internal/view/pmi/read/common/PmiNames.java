package io.stepstream.internal.view.pmi.read.common;

import io.stepstream.internal.store.graph.InstanceNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Normalises the names in a file. The standards mark much PMI only by an agreed name, such as {@code target length},
 * which exporters write with different letter case and separators.
 */
public final class PmiNames {
    private static final String EDGE_SHAPE_SUFFIX = " edge feature shape model";

    private PmiNames() {}

    /** Null for a text that says nothing. */
    public static @Nullable String stripToNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    /** A name that the standards agree on, without the exporter's choice of case and separator. */
    public static String normalize(@Nullable String name) {
        return name == null ? "" : name.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A file's words as an EXPRESS literal: exporters differ in case, spaces, hyphens and underscores. */
    public static String toLiteral(@Nullable String words) {
        return words == null ? "" : words.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
    }

    /** An agreed name, whatever its case and spacing. */
    public static String normalizeEdgeName(@Nullable String name) {
        return name == null ? "" : name.replace('_', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** The first word of an edge shape's name; null for any other representation. */
    public static @Nullable String findEdgeShapeKind(InstanceNode representation) {
        String name = normalizeEdgeName(representation.text("representation.name"));
        return name.endsWith(EDGE_SHAPE_SUFFIX) ? name.substring(0, name.length() - EDGE_SHAPE_SUFFIX.length()) : null;
    }
}
