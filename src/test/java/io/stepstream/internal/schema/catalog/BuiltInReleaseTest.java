package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stored JSON and XML name their attributes, so a released entity must keep its supertypes and slots for ever. Add a
 * line to the lists for each new entity, and never change one. An edition's list has only the entities that differ from
 * those of ap242.
 */
class BuiltInReleaseTest {
    private static final Path LISTS = Path.of("src/test/resources/io/stepstream/internal/schema/catalog/released");

    @ParameterizedTest
    @ValueSource(strings = {"ap242", "ap242e2", "ap214", "ap203", "ap203e2", "arm"})
    void releasedEntitiesKeepTheirSupertypesAndSlots(String edition) throws IOException {
        Dictionary dictionary = Catalog.builtIn(edition);
        Map<String, String> released = new TreeMap<>();
        for (String list : edition.equals("arm") ? List.of("arm") : List.of("ap242", edition)) {
            for (String line : Files.readAllLines(LISTS.resolve(list + ".txt"))) {
                released.put(line.substring(0, line.indexOf('(')), line);
            }
        }

        assertThat(released).isNotEmpty().allSatisfy((name, line) -> {
            assertThat(dictionary.entity(name)).as(name).isNotNull();
            assertThat(BuiltInSignature.of(dictionary, dictionary.entity(name))).isEqualTo(line);
        });
    }
}
