package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Scope;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static final String AP242 = "ap242_managed_model_based_3d_engineering_mim_lf";

    @TempDir
    Path folder;

    private Catalog catalog() {
        return Catalog.at(folder.resolve("home"));
    }

    private Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    private DictionaryId add(String text) throws IOException {
        return catalog().add(write("new.exp", text)).get(0).id();
    }

    private static String schema(String name, String entity) {
        return "SCHEMA " + name + "; ENTITY " + entity + "; END_ENTITY; END_SCHEMA;";
    }

    private DictionaryId match(String... fileSchema) throws IOException {
        return catalog().match(List.of(fileSchema)).dictionary().id();
    }

    private Path modules() throws IOException {
        write("modules/base/resources.exp", schema("base_schema", "product"));
        write("modules/bolt_mim.exp", "SCHEMA bolt_mim; USE FROM base_schema; END_SCHEMA;");
        write("modules/nut_mim.exp", "SCHEMA nut_mim; USE FROM base_schema; ENTITY nut; END_ENTITY; END_SCHEMA;");
        write("modules/bolt_arm.exp", "SCHEMA bolt_arm; USE FROM core_arm; END_SCHEMA;");
        write("modules/core.exp", "SCHEMA core_arm; ENTITY product; id : STRING; END_ENTITY; END_SCHEMA;");
        return folder.resolve("modules");
    }

    @Test
    void addedSchemaOutlivesItsFileAndOverridesTheBuiltInOne() throws IOException {
        DictionaryId id = add(schema("automotive_design", "axle"));
        Files.delete(folder.resolve("new.exp"));

        Catalog.Match match = catalog().match(List.of("AP214IS"));

        assertThat(match.known()).isTrue();
        assertThat(match.dictionary().id()).isEqualTo(id);
        assertThat(match.dictionary().entities()).extracting(Entity::name).containsExactly("axle");
        assertThat(catalog().resolve("ap214").id()).isEqualTo(id);
    }

    @Test
    void laterAdditionIsMatchedAndTheEarlierIsStillFound() throws IOException {
        DictionaryId first = add(schema("shop", "lathe"));
        DictionaryId second = add(schema("shop", "mill"));

        assertThat(match("SHOP")).isEqualTo(second);
        assertThat(catalog().find(first).entity("lathe")).isNotNull();
        assertThat(catalog().resolve("shop:" + first.fingerprint()).id()).isEqualTo(first);
        assertThat(catalog().find(new DictionaryId("shop", null, null, "0"))).isNull();
    }

    @Test
    void addingTwiceStoresOnce() throws IOException {
        assertThat(add(schema("shop", "lathe"))).isEqualTo(add(schema("shop", "lathe")));
        try (Stream<Path> files = Files.list(folder.resolve("home/schemas"))) {
            assertThat(files).hasSize(2);
        }
    }

    @Test
    void invalidSchemaInAFolderAddsNothing() throws IOException {
        write("all/a.exp", schema("a", "e"));
        write("all/b.exp", "SCHEMA b; TYPE t = gone; END_TYPE; END_SCHEMA;");

        assertThatThrownBy(() -> catalog().add(folder.resolve("all"))).hasMessageContaining("b.exp:1:20: error: ");
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void matchingParsesOnlyTheSchemaThatItPicks() throws IOException {
        DictionaryId good = add(schema("good", "e"));
        add(schema("spoilt", "e"));
        Files.writeString(stored("spoilt-*.exp"), "not EXPRESS");

        assertThat(match("GOOD")).isEqualTo(good);
        assertThatThrownBy(() -> match("SPOILT")).isInstanceOf(SchemaException.class);
    }

    @ParameterizedTest
    @CsvSource({"format=2, written by a later version", "format=1, is damaged (it has no name)"})
    void unreadableIndexIsNamed(String content, String message) throws IOException {
        add(schema("shop", "e"));
        Path index = Files.writeString(stored("*.index"), content);

        assertThatThrownBy(() -> match("SHOP"))
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll(index.toString(), message);
    }

    private Path stored(String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve("home/schemas"), glob)) {
            return files.iterator().next();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "4, 3", "7, 3", "0, 3"})
    void editionIsTheNamedOneOrTheNearestLaterOrTheLatest(int version, String edition) throws IOException {
        add(schema(AP242, "basic_round_hole"));
        add("(* ISO TC184/SC4/WG12 N8324 *)" + schema(AP242, "oriented_tolerance_zone"));
        List<String> declared = List.of(AP242 + " { 1 0 10303 442 " + version + " 1 4 }");

        assertThat(catalog().match(declared).dictionary().id().edition()).isEqualTo(edition);
        assertThat(catalog().resolve("ap242", declared).id().edition()).isEqualTo(edition);
        assertThat(catalog().resolve(AP242 + ":1", declared).id().edition()).isEqualTo("1");
    }

    @Test
    void exactNameIsPreferredToAnAlias() throws IOException {
        DictionaryId plain = add(schema("ifc4x3", "a"));
        DictionaryId addendum = add(schema("ifc4x3_add2", "b"));

        assertThat(match("IFC4X3")).isEqualTo(plain);
        assertThat(match("IFC4X3_RC1")).isEqualTo(addendum);
    }

    @Test
    void folderGivesAMimAndAnArmDictionary() throws IOException {
        assertThat(catalog().add(modules()))
                .extracting(entry -> entry.id().name())
                .containsExactly("modules_mim", "bolt_arm");
        assertThat(match("BOLT_MIM_LF").name()).isEqualTo("modules_mim");
        assertThat(catalog()
                        .match(List.of("CORE_ARM"))
                        .dictionary()
                        .entity("product")
                        .attributes())
                .hasSize(1);
    }

    @Test
    void namedFolderPicksByTheFileAndDefaultsToTheMim() throws IOException {
        Catalog catalog = catalog();
        String modules = modules().toString();

        assertThat(catalog.resolve(modules).name()).isEqualTo("modules_mim");
        assertThat(catalog.resolve(modules, List.of("AP242"))).isSameAs(catalog.resolve(modules));
        assertThat(catalog.resolve(modules, List.of("STEPSTREAM_ARM")).name()).isEqualTo("bolt_arm");
        assertThat(catalog.supports(catalog.resolve(modules), List.of("NUT_MIM")))
                .isTrue();
        assertThat(catalog.supports(catalog.resolve(modules), List.of("BOLT_ARM")))
                .isFalse();
    }

    @Test
    void shortFormFindsItsImportsBesideItWhateverTheirFilesAreCalled() throws IOException {
        Path file = modules().resolve("bolt_arm.exp");
        write("modules/broken.exp", "SCHEMA");

        assertThat(catalog().resolve(file.toString()).scopes())
                .extracting(Scope::schema)
                .containsExactly("bolt_arm", "core_arm");
    }

    @Test
    void missingFileIsNotTakenForAnAlias() {
        assertThatThrownBy(() -> catalog().resolve("ap242e4.exp"))
                .hasMessage("there is no schema file or folder ap242e4.exp");
    }

    @Test
    void homeFollowsThePlatformUnlessItIsSet() {
        Path user = Path.of("u");

        assertThat(Catalog.defaultHome(Map.of("STEPSTREAM_HOME", "h"), "Linux", user))
                .isEqualTo(Path.of("h"));
        assertThat(Catalog.defaultHome(Map.of(), "Linux", user)).isEqualTo(Path.of("u/.local/share/stepstream"));
        assertThat(Catalog.defaultHome(Map.of("XDG_DATA_HOME", "x"), "Linux", user))
                .isEqualTo(Path.of("x/stepstream"));
        assertThat(Catalog.defaultHome(Map.of("LOCALAPPDATA", "w"), "Windows 11", user))
                .isEqualTo(Path.of("w/stepstream"));
        assertThat(Catalog.defaultHome(Map.of(), "Mac OS X", user))
                .isEqualTo(Path.of("u/Library/Application Support/stepstream"));
    }
}
