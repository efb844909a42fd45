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

    /** Returns the text without surrounding white space, or null if it is blank. */
    public static @Nullable String stripToNull(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }

    /** Returns a name in lower case with spaces for underscores, for comparison with an agreed name. */
    public static String normalize(@Nullable String name) {
        return name == null ? "" : name.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /**
     * Returns text in the form of an EXPRESS enumeration item: in lower case, with one underscore for each run of
     * spaces, hyphens and underscores.
     */
    public static String toLiteral(@Nullable String words) {
        return words == null ? "" : words.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "_");
    }

    /** Works like {@link #normalize}, but also removes leading and trailing underscores. */
    public static String normalizeEdgeName(@Nullable String name) {
        return name == null ? "" : name.replace('_', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the kind in the name of an edge shape, such as {@code bevel}, or null for any other representation. */
    public static @Nullable String findEdgeShapeKind(InstanceNode representation) {
        String name = normalizeEdgeName(representation.text("representation.name"));
        return name.endsWith(EDGE_SHAPE_SUFFIX) ? name.substring(0, name.length() - EDGE_SHAPE_SUFFIX.length()) : null;
    }
}
