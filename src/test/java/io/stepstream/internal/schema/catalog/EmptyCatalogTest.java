package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the choice among the built-in dictionaries when no schema has been added. */
class EmptyCatalogTest {
    private Catalog catalog;

    @BeforeEach
    void open(@TempDir Path home) {
        catalog = Catalog.at(home);
    }

    @ParameterizedTest
    @CsvSource({
        "AUTOMOTIVE_DESIGN_CC2, ap214",
        "CONFIG_CONTROL_DESIGN, ap203",
        "AP203_CONFIGURATION_CONTROLLED_3D_DESIGN_OF_MECHANICAL_PARTS_AND_ASSEMBLIES_MIM_LF, ap203e2",
        "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF. {1 0 10303 442 7 1 4}, ap242",
        "STEPSTREAM_ARM, arm",
        "DIMENSION_TOLERANCE_ARM, arm",
        "EDGE_SHAPE_FEATURE_ARM_LF, arm"
    })
    void knownNameGetsItsEditionEvenAfterAnUnknownName(String declared, String edition) throws IOException {
        List<String> fileSchema = List.of("SHAPE_APPEARANCE_LAYER_MIM", declared);
        Dictionary expected = Catalog.builtIn(edition);

        assertThat(catalog.match(fileSchema)).isEqualTo(new Catalog.Match(expected, true));
        assertThat(catalog.resolve(edition)).isSameAs(expected);
        assertThat(catalog.supports(expected, fileSchema)).isTrue();
        assertThat(catalog.supports(expected, List.of("IFC4"))).isFalse();
    }

    @Test
    void unknownSchemaFallsBackToABuiltInOne() throws IOException {
        assertThat(catalog.match(List.of("AP210"))).isEqualTo(new Catalog.Match(Catalog.builtIn("ap242"), false));
        assertThat(catalog.match(List.of())).isEqualTo(new Catalog.Match(Catalog.builtIn("ap242"), false));
        assertThat(catalog.match(List.of("OTHER_ARM"))).isEqualTo(new Catalog.Match(Catalog.builtIn("arm"), false));
    }

    @Test
    void everyListedDictionaryIsFoundByItsIdentityAndItsName() throws IOException {
        assertThat(catalog.list()).hasSizeGreaterThan(4).allSatisfy(entry -> {
            DictionaryId id = entry.id();
            assertThat(catalog.find(id).id()).isEqualTo(id);
            assertThat(catalog.resolve(id.name() + (id.edition() == null ? "" : ":" + id.edition()))
                            .id())
                    .isEqualTo(id);
        });
    }

    @Test
    void documentOfALaterVersionHasNoDictionary() throws IOException {
        assertThat(catalog.find(new DictionaryId("stepstream_mim", "ap242", BuiltInSchemas.VERSION + 1, null)))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ifc4", "ap214:9", "stepstream_mim:ap999"})
    void unknownNameIsRefused(String name) {
        assertThatThrownBy(() -> catalog.resolve(name)).isInstanceOf(SchemaException.class);
    }
}
