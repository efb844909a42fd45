package io.stepstream.internal.check.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Check;
import io.stepstream.Corpus;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Validates the files that IfcOpenShell's authors labelled pass- or fail- against the published IFC schemas. */
@Tag("corpus")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class IfcVerdictsCorpusTest {
    private static final String UPPER_CASE = "pass-3-box-alignment-CENTER-uppercase-ifc2x3.ifc";
    private static final Set<String> DISPUTED = Set.of(UPPER_CASE);
    private static final Set<Finding.Kind> WHERE_FOLDER_KINDS = Set.of(Finding.Kind.WHERE, Finding.Kind.GLOBAL);

    private final Map<String, Stepstream> bySchema = new HashMap<>();

    List<Path> undisputed() {
        return Corpus.files("rules/where", "rules/structure").stream()
                .filter(file -> !DISPUTED.contains(file.getFileName().toString()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("undisputed")
    void agreesWithTheLabel(Path file) throws IOException {
        boolean where = file.getParent().endsWith("where");
        Report report = validate(file);
        List<Finding> errors = report.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(finding -> WHERE_FOLDER_KINDS.contains(finding.kind()) == where)
                .toList();

        if (file.getFileName().toString().startsWith("pass-")) {
            assertThat(errors).isEmpty();
            assertThat(report.notEvaluated()).isEmpty();
        } else {
            assertThat(errors).isNotEmpty();
        }
    }

    /** The rule lists 'center', and EXPRESS compares strings character by character. */
    @Test
    void disputesThatAnUpperCaseAlignmentPasses() throws IOException {
        assertThat(validate(Corpus.path("rules/where/" + UPPER_CASE)).counts())
                .isEqualTo(Map.of("ifcboxalignment.wr1", 1L));
    }

    private Report validate(Path file) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        String schema =
                text.contains("'IFC2X3'") ? "IFC2X3_TC1" : text.contains("'IFC4'") ? "IFC4_ADD2" : "IFC4X3_ADD2";
        return bySchema.computeIfAbsent(schema, IfcVerdictsCorpusTest::checker).validate(file);
    }

    private static Stepstream checker(String schema) {
        return Stepstream.create()
                .withCheck(Check.RULES)
                .withSchema(Corpus.path("schemas/" + schema + ".exp").toString());
    }
}
