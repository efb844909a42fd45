package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Documents;
import io.stepstream.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in rule has a file that satisfies it and a file that breaks it. */
class BuiltInRulePairsTest {
    private static final Path PAIRS = Path.of("test-data", "findings", "rules");
    private static final String PASS = ".pass.stp";
    private static final String FAIL = ".fail.stp";

    /** Returns each rule as the folder of its files plus its code. All editions of the MIM share one pair of files. */
    static List<Path> rules() {
        return Catalog.builtIns().stream()
                .flatMap(dictionary -> {
                    Path folder = dictionary.name().equals(BuiltInSchemas.ARM) ? PAIRS.resolve("arm") : PAIRS;
                    return BuiltInRulesTest.messages(dictionary).keySet().stream()
                            .map(folder::resolve);
                })
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void onlyTheFailingFileBreaksTheRule(Path rule) {
        String code = rule.getFileName().toString();

        assertThat(codesOf(rule.resolveSibling(code + PASS))).doesNotContain(code);
        assertThat(codesOf(rule.resolveSibling(code + FAIL))).contains(code);
    }

    @Test
    void everyPairIsNamedAfterARule() throws IOException {
        try (Stream<Path> files = Files.walk(PAIRS)) {
            assertThat(files.map(Path::toString)
                            .filter(file -> file.endsWith(PASS) || file.endsWith(FAIL))
                            .map(file -> Path.of(file.replace(PASS, "").replace(FAIL, ""))))
                    .isSubsetOf(rules());
        }
    }

    private static List<String> codesOf(Path file) {
        assertThat(file).exists();
        assertThat(file.resolveSibling(file.getFileName() + ".expected")).exists();
        Report report = Documents.report(Documents.STEPSTREAM.withCheck(Check.RULES), Documents.bytes(file));
        assertThat(report.refused()).as("%s is refused", file).isFalse();
        assertThat(report.notEvaluated()).as("not evaluated in %s", file).isEmpty();
        return Documents.codes(report);
    }
}
