package io.stepstream.internal.schema.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("corpus")
class BuiltInAgainstPublishedTest {
    /**
     * Edition 4 narrows the types of these attributes. Earlier editions use WHERE rules instead, so a violation is not
     * a structure error there.
     */
    private static final List<String> NARROWED_BY_EDITION_4 = List.of(
            "advanced_brep_shape_representation.items",
            "advanced_face.face_geometry",
            "csg_shape_representation.items",
            "elementary_brep_shape_representation.items",
            "faceted_brep_shape_representation.items",
            "manifold_subsurface_shape_representation.items",
            "manifold_surface_shape_representation.items",
            "non_manifold_surface_shape_representation.items");

    /** AP214 or AP203 leaves these with their inherited types, and they are too rare to deserve an override. */
    private static final List<String> WIDER_BEFORE_AP242 = List.of(
            "attribute_language_assignment.assigned_class",
            "draughting_subfigure_representation.items",
            "draughting_symbol_representation.items",
            "hidden_element_over_riding_styled_item.item",
            "hidden_element_over_riding_styled_item.style_context",
            "mechanical_design_geometric_presentation_area.items",
            "mechanical_design_shaded_presentation_area.items",
            "mechanical_design_shaded_presentation_representation.items",
            "person_and_organization_address.organizations",
            "person_and_organization_address.people",
            "point_placement_shape_representation.items");

    private static final List<String> IN_NO_PUBLISHED_PROTOCOL = List.of(
            "directed_tolerance_zone_with_angle",
            "statistical_distribution_for_tolerance",
            "tolerance_with_statistical_distribution");

    private static final List<String> PROTOCOLS = List.of(
            "ap242e4_mim", "ap242e3_mim", "ap242e2_mim", "ap242e1_mim", "ap214e3_aim", "ap203e2_mim", "ap203e1_aim");

    @ParameterizedTest
    @CsvSource({
        "ap242, ap242e4_mim",
        "ap242, ap242e3_mim",
        "ap242e2, ap242e2_mim",
        "ap242, ap242e1_mim",
        "ap214, ap214e3_aim",
        "ap203e2, ap203e2_mim",
        "ap203, ap203e1_aim"
    })
    void anEditionHasThePublishedSlotsAndRefusesNothingThatThePublishedSchemaAllows(String edition, String protocol)
            throws IOException {
        var comparison = new BuiltInComparison(Catalog.builtIn(edition), published(protocol));

        assertThat(comparison.commonEntities()).isGreaterThan(250);
        assertThat(comparison.layoutDifferences()).isEmpty();
        assertThat(comparison.refusedValues()).isEmpty();
        assertThat(comparison.refusedCombinations()).isEmpty();
    }

    @Test
    void theComparisonNoticesAnEditionThatLacksItsOverrides() throws IOException {
        var comparison = new BuiltInComparison(Catalog.builtIn("ap242"), published("ap214e3_aim"));

        assertThat(comparison.layoutDifferences()).anyMatch(line -> line.startsWith("conversion_based_unit("));
        assertThat(comparison.refusedValues()).contains("geometric_tolerance.magnitude: measure_with_unit");
        assertThat(comparison.refusedCombinations()).contains("datum+datum_feature");
    }

    @Test
    void typesAreThoseOfTheLatestAp242ExceptWhereAnotherEditionIsWider() throws IOException {
        var comparison = new BuiltInComparison(Catalog.builtIn("ap242"), published("ap242e4_mim"));
        List<String> expected = new ArrayList<>(NARROWED_BY_EDITION_4);
        expected.addAll(WIDER_BEFORE_AP242);

        assertThat(comparison.typeDifferences()).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theArmHasThePublishedSlots() throws IOException {
        var comparison = new BuiltInComparison(Catalog.builtIn("arm"), published("ap242e4_arm"));

        assertThat(comparison.commonEntities()).isGreaterThan(130);
        assertThat(comparison.layoutDifferences()).isEmpty();
    }

    @Test
    void theMimHasEveryPublishedEntityThatTheCorpusUsesAndInventsNone() throws IOException {
        Set<String> publishedNames = new TreeSet<>();
        for (String protocol : PROTOCOLS) {
            published(protocol).entities().forEach(entity -> publishedNames.add(entity.name()));
        }
        Set<String> used = keywordsOfCorpus();
        used.retainAll(publishedNames);
        List<String> declared =
                Catalog.builtIn("ap242").entities().stream().map(Entity::name).toList();

        assertThat(used).hasSizeGreaterThan(300).isSubsetOf(declared);
        assertThat(declared)
                .filteredOn(name -> !publishedNames.contains(name))
                .containsExactlyElementsOf(IN_NO_PUBLISHED_PROTOCOL);
    }

    private static Set<String> keywordsOfCorpus() throws IOException {
        Pattern stringOrKeyword = Pattern.compile("'[^']*+'|([A-Z][A-Z0-9_]++)\\s*+\\(");
        Set<String> keywords = new TreeSet<>();
        for (Path file : Corpus.files("cad", "pmi")) {
            stringOrKeyword
                    .matcher(Files.readString(file, ISO_8859_1))
                    .results()
                    .filter(match -> match.group(1) != null)
                    .forEach(match -> keywords.add(match.group(1).toLowerCase(Locale.ROOT)));
        }
        return keywords;
    }

    private static Dictionary published(String protocol) throws IOException {
        Path file = Corpus.path("schemas/" + protocol + "_lf.exp");
        return Dictionary.compile(file.toString(), Files.readString(file, ISO_8859_1));
    }
}
