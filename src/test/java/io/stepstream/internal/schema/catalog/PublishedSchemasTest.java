package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.DictionaryFingerprint;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import io.stepstream.internal.schema.dictionary.Schemas;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("corpus")
class PublishedSchemasTest {
    @TempDir
    Path home;

    private Dictionary load(String path, String... fileSchema) throws IOException {
        return Catalog.at(home).resolve(Corpus.path(path).toString(), List.of(fileSchema));
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X3_TC1, 653,",
        "IFC4_ADD2, 777,",
        "IFC4X3_ADD2, 876,",
        "ap203e1_aim_lf, 254,",
        "ap203e2_mim_lf, 1006,",
        "ap210e3_mim_lf, 2165,",
        "ap214e3_aim_lf, 915,",
        "ap238_aim_lf, 481,",
        "ap242e1_mim_lf, 1726, 1",
        "ap242e2_mim_lf, 2122, 2",
        "ap242e3_mim_lf, 2140, 3",
        "ap242e4_mim_lf, 2407, 4",
        "ap242e4_arm_lf, 2392,"
    })
    void longFormLoadsAndEverySlotIsFoundByItsName(String file, int entities, String edition) throws IOException {
        Dictionary dictionary = load("schemas/" + file + ".exp");

        assertThat(dictionary.entities()).hasSize(entities);
        assertThat(dictionary.id().edition()).isEqualTo(edition);
        for (Entity entity : dictionary.entities()) {
            Layout layout = dictionary.layout(entity);
            assertThat(layout.slots()).allMatch(slot -> layout.slot(slot.name()) == slot);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3", "4"})
    void editionIsDetectedWithoutTheOpeningRemark(String edition) throws IOException {
        SchemaSyntax schema = SchemaFiles.parse(Corpus.path("schemas/ap242e" + edition + "_mim_lf.exp"))
                .get(0);
        String bare =
                "SCHEMA " + schema.span().text().substring(schema.preamble().length());
        Path file = Files.writeString(home.resolve("bare.exp"), bare);

        assertThat(Catalog.at(home).resolve(file.toString()).id().edition()).isEqualTo(edition);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schemas/ap242e4_mim_lf.exp", "schemas/ap214e3_aim_lf.exp", "modules"})
    void layoutsAreThoseOfRealFiles(String path) throws IOException {
        Dictionary dictionary = load(path);
        Layout millimetre = Schemas.complex(dictionary, "length_unit+si_unit");

        assertThat(millimetre.slots()).extracting(Slot::name).containsExactly("dimensions", "prefix", "name");
        assertThat(millimetre.slots()).extracting(Slot::derived).containsExactly(true, false, false);
        assertThat(millimetre.combinationError()).isNull();
        assertThat(Schemas.simple(dictionary, "oriented_edge").slots())
                .extracting(Slot::derived)
                .containsExactly(false, true, true, false, false);
        assertThat(Schemas.complex(dictionary, "length_unit+mass_unit").combinationError())
                .contains("ONEOF");
        assertThat(((SelectType) dictionary.type("measure_value").base()).valueType("positive_length_measure"))
                .isNotNull();
    }

    @Test
    void shortFormsMakeAMimAndAnArmThatSurviveStorage() throws IOException {
        List<Catalog.Entry> entries = Catalog.at(home).add(Corpus.path("modules"));
        Dictionary mim = Catalog.at(home).find(entries.get(0).id());
        Dictionary arm =
                Catalog.at(home).match(List.of("EDGE_SHAPE_FEATURE_ARM")).dictionary();

        assertThat(entries).hasSize(2);
        assertThat(mim.scopes().size() + arm.scopes().size()).isEqualTo(188);
        assertThat(DictionaryFingerprint.of(mim.entities(), mim.types()))
                .isEqualTo(load("modules").id().fingerprint());
        assertThat(mim.entity("datum").scope().schema()).isEqualTo("shape_aspect_definition_schema");
        assertThat(mim.scope("mathematical_functions_schema").entity("abs_expression"))
                .isNotNull()
                .isSameAs(mim.entity("abs_function"));
        assertThat(arm.entity("bevel_edge_feature_shape_model").scope().schema())
                .isEqualTo("edge_shape_feature_arm");
    }

    @Test
    void everyShortFormLoadsWithItsImportsAlone() throws IOException {
        List<SchemaSyntax> all = new ArrayList<>();
        for (Path file : Corpus.files("modules")) {
            all.addAll(SchemaFiles.parse(file));
        }
        for (SchemaSyntax schema : all) {
            SchemaSet set = new SchemaSet(schema.name().text(), SchemaSet.withImports(List.of(schema), all));
            assertThat(DictionaryCompiler.compileWithFingerprint(set, null)
                            .scope(set.name())
                            .syntax())
                    .isSameAs(schema);
        }
    }

    @Test
    void folderOfLongFormsPicksTheFilesEdition() throws IOException {
        assertThat(load("schemas", "AP242 { 1 0 10303 442 3 1 4 }").id().edition())
                .isEqualTo("2");
    }
}
