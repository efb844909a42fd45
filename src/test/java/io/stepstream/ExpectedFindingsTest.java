package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks that each input under test-data/findings has the findings in the file NAME.expected next to it. An input is
 * read with the EXPRESS file of the same name, if there is one. The inputs in rules/ are also checked against the
 * rules. -Dregenerate=true rewrites the expected findings, for review.
 */
class ExpectedFindingsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("test-data", "findings"))) {
            return files.filter(file -> Format.ofFileName(file.toString()).isPresent())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void inputHasTheFindingsInItsExpectedFile(Path input) throws IOException {
        String name = input.getFileName().toString();
        Path schema = input.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".exp");
        Stepstream stepstream =
                Files.exists(schema) ? Documents.STEPSTREAM.withSchema(schema.toString()) : Documents.STEPSTREAM;
        Check check = input.startsWith(Path.of("test-data", "findings", "rules")) ? Check.RULES : Check.STRUCTURE;
        Report report = Documents.report(stepstream.withCheck(check), Files.readAllBytes(input));

        StringBuilder found = new StringBuilder();
        report.findings()
                .forEach(finding -> found.append(finding.describe(name)).append('\n'));
        report.notEvaluated()
                .forEach(entry -> found.append("not evaluated: " + entry.code() + " (" + entry.count() + ")\n"));
        found.append(report.refused() ? "refused\n" : "");
        Path expected = input.resolveSibling(name + ".expected");
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(expected, found);
        }
        assertThat(found.toString()).isEqualTo(Files.readString(expected));

        if (!report.refused()) {
            byte[] bytes = Files.readAllBytes(input);
            assertThat(normalizeReals(Documents.roundTrip(stepstream, bytes)))
                    .isEqualTo(normalizeReals(new String(Documents.convert(stepstream, bytes, Format.P21), UTF_8)));
        }
    }

    /** Rewrites "2.0" as "2.", because JSON cannot write a real that ends in a point. */
    private static String normalizeReals(String part21) {
        return part21.replaceAll("\\.0(?![0-9])", ".");
    }
}
