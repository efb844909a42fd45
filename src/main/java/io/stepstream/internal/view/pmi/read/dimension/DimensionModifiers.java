package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.view.pmi.read.common.PmiNames;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The dimension modifiers of ISO 10303-1050, and their symbols on a drawing. */
final class DimensionModifiers {
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("two_point_size", "(LP)"),
            Map.entry("local_size_defined_by_a_sphere", "(LS)"),
            Map.entry("least_square_association_criteria", "(GG)"),
            Map.entry("maximum_inscribed_association_criteria", "(GX)"),
            Map.entry("minimum_circumscribed_association_criteria", "(GN)"),
            Map.entry("circumference_diameter_calculated_size", "(CC)"),
            Map.entry("area_diameter_calculated_size", "(CA)"),
            Map.entry("volume_diameter_calculated_size", "(CV)"),
            Map.entry("maximum_rank_order_size", "(SX)"),
            Map.entry("minimum_rank_order_size", "(SN)"),
            Map.entry("average_rank_order_size", "(SA)"),
            Map.entry("median_rank_order_size", "(SM)"),
            Map.entry("mid_range_rank_order_size", "(SD)"),
            Map.entry("range_rank_order_size", "(SR)"),
            Map.entry("any_part_of_the_feature", "APF"),
            Map.entry("any_cross_section", "ACS"),
            Map.entry("specific_fixed_cross_section", "SCS"),
            Map.entry("common_tolerance", "CT"),
            Map.entry("free_state_condition", "Ⓕ"),
            Map.entry("statistical", "<ST>"),
            Map.entry("continuous_feature", "<CF>"),
            Map.entry("square", "□"),
            Map.entry("controlled_radius", "CR"),
            Map.entry("united_feature_of_size", "UF"),
            // A later edition of the standard adds these.
            Map.entry("global_angular_size_with_minimax_association_criterion", "(GC)"),
            Map.entry("minimax_association_criteria", "(GC)"),
            Map.entry("standard_deviation_of_angular_size", "(SQ)"),
            Map.entry("standard_deviation_of_sizes", "(SQ)"),
            Map.entry("stock", "STOCK"),
            Map.entry("two_line_angular_size_with_least_squares_association_criteria", "(LG)"),
            Map.entry("two_line_angular_size_with_minimax_association_criteria", "(LC)"));

    private static final Map<String, String> BY_KEY = new HashMap<>();

    static {
        SYMBOLS.keySet().forEach(modifier -> BY_KEY.put(key(modifier), modifier));
    }

    private DimensionModifiers() {}

    /** Returns the standard's name for a modifier as a file writes it, or null if the standard has no such modifier. */
    static @Nullable String findStandardName(String nameInFile) {
        return BY_KEY.get(key(nameInFile));
    }

    /** Returns the modifier's symbol, or its name if it has no symbol. */
    static String symbol(String modifier) {
        return SYMBOLS.getOrDefault(modifier, modifier);
    }

    private static String key(String nameInFile) {
        return PmiNames.toLiteral(nameInFile)
                .replace("least_squares", "least_square")
                .replace("criterion", "criteria");
    }
}
