package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.schema.dictionary.Dictionary;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolRulesTest {
    @ParameterizedTest
    @CsvSource({
        "CONFIG_CONTROL_DESIGN, direction.wr1, false",
        "CONFIG_CONTROL_DESIGN, conversion_based_unit.wr1, true",
        "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_MIM_LF, conversion_based_unit.wr1, false",
        "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }, datum.wr4, true",
        "AUTOMOTIVE_DESIGN_CC2, datum_feature.wr2, false",
        "AP242_MIM_LF { 1 0 10303 442 1 1 4 }, datum.wr4, false",
        "AP242_MIM_LF { 1 0 10303 442 1 1 4 }, geometric_tolerance.wr5, true",
        "AP242_MIM_LF { 1 0 10303 442 3 1 4 }, geometric_tolerance.wr5, false",
        "AP242_MIM_LF { 1 0 10303 442 4 1 4 }, geometric_tolerance_with_modifiers.wr1, true",
        "AP242_MIM_LF { 1 0 10303 442 7 1 4 }, geometric_tolerance_with_modifiers.wr1, false",
        "AP242_MIM_LF { 1 0 10303 442 7 1 4 }, directed_tolerance_zone_with_angle.wr1, true",
        "STEPSTREAM_MIM, directed_tolerance_zone_with_angle.wr1, false",
        "STEPSTREAM_MIM, from_prose.ip1, true",
        "EDGE_SHAPE_FEATURE_ARM, from_prose.ip1, false"
    })
    void aFileMustObeyOnlyTheRulesOfItsOwnProtocol(String fileSchema, String code, boolean lacking) {
        assertThat(ProtocolRules.missingFrom(List.of(fileSchema)).test(code)).isEqualTo(lacking);
    }

    @ParameterizedTest
    @CsvSource({"AP242_MIM_LF", "AP242_MIM_LF { 1 0 10303 442 99 1 4 }", "SOMETHING_ELSE"})
    void anUnknownEditionMustObeyTheRulesThatAllEditionsOfAp242Have(String fileSchema) {
        assertThat(ProtocolRules.missingFrom(List.of(fileSchema)))
                .accepts("geometric_tolerance.wr5")
                .rejects("datum.wr4");
    }

    /** A rule that is left out of the list would be a warning in every file. */
    @Test
    void theListHasEveryRuleOfTheMimExceptThoseFromProse() {
        Set<String> formal = new TreeSet<>();
        for (Dictionary dictionary : Catalog.builtIns()) {
            if (dictionary.name().equals(BuiltInSchemas.MIM)) {
                formal.addAll(BuiltInRulesTest.messages(dictionary).keySet());
            }
        }
        formal.removeIf(code -> code.matches(".*\\.ip\\d+"));

        assertThat(ProtocolRules.listedCodes()).containsExactlyInAnyOrderElementsOf(formal);
    }
}
