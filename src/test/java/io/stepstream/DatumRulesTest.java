package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the datum rules of ISO 10303-47 on complete parts: our sample, the sample with injected errors, and NIST's
 * models.
 */
class DatumRulesTest {
    private static final Stepstream RULES = Documents.STEPSTREAM.withCheck(Check.RULES);

    private static final Map<String, String> INJECTED_ERRORS = Map.of(
            "#200=DATUM('',$,#9,.F.,'A');", "#200=DATUM('Datum A',$,#9,.T.,'A');",
            "#202=DATUM('',$,#9,.F.,'B');", "#202=DATUM('',$,#9,.F.,'C');",
            "#203=SHAPE_ASPECT_RELATIONSHIP('',$,#102,#202);", "",
            "#231=DATUM_REFERENCE_COMPARTMENT('',$,", "#231=DATUM_REFERENCE_COMPARTMENT('A','first',",
            "#232=DATUM_SYSTEM('A|B|C',$,#9,.F.,(#233,#234,#235));", "#232=DATUM_SYSTEM('A',$,#9,.F.,(#233));");

    private static final List<String> EXPECTED_FINDINGS = List.of(
            "#102 datum_feature.wr1",
            "#200 datum.wr3",
            "#200 datum.wr4",
            "#202 datum.established_by_relationships",
            "#202 datum.wr1",
            "#204 datum.ur1",
            "#231 general_datum_reference.wr1",
            "#231 general_datum_reference.wr2",
            "#232 datum_system.ur1",
            "#234 datum_reference_compartment.owner",
            "#235 datum_reference_compartment.owner");

    /**
     * The short forms (the published modular schemas) are of a later edition, which also forbids a datum target's name
     * and description.
     */
    private static final List<String> ONLY_IN_LATER_EDITION = List.of("#210 datum_target.wr4", "#210 datum_target.wr5");

    private static final List<String> COUNTED_CODES =
            List.of("datum.wr3", "datum.wr4", "general_datum_reference.wr1", "general_datum_reference.wr2");

    private static final Map<String, List<Long>> NIST_COUNTS = Map.of(
            "nist_ctc_05_asme1_ap242-e1.stp", List.of(4L, 4L, 2L, 5L),
            "nist_stc_07_asme1_ap242-e3.stp", List.of(0L, 5L, 0L, 0L));

    @ParameterizedTest
    @ValueSource(strings = {"bracket.stp", "bracket.xml", "bracket.json"})
    void sampleBreaksNoRule(String sample) throws IOException {
        Report report = RULES.validate(Documents.SAMPLES.resolve(sample));

        assertThat(report.findings()).isEmpty();
        assertThat(report.notEvaluated()).isEmpty();
    }

    @Test
    void builtInSchemaFindsEachInjectedError() throws IOException {
        assertThat(datumFindings(RULES)).isEqualTo(EXPECTED_FINDINGS);
    }

    @Test
    @Tag("corpus")
    void publishedShortFormsFindTheSameErrors() throws IOException {
        assertThat(datumFindings(RULES.withSchema(Corpus.path("modules").toString())))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(EXPECTED_FINDINGS.stream(), ONLY_IN_LATER_EDITION.stream())
                                .toList());
    }

    static List<Path> nistFiles() {
        return Corpus.files("pmi").stream()
                .filter(file -> file.getFileName().toString().startsWith("nist_"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("nistFiles")
    @Tag("corpus")
    void nistFileBreaksTheDatumRulesAsOftenAsKnown(Path file) throws IOException {
        Report report = RULES.validate(file);

        assertThat(COUNTED_CODES.stream().map(code -> report.counts().getOrDefault(code, 0L)))
                .isEqualTo(NIST_COUNTS.getOrDefault(file.getFileName().toString(), List.of(0L, 0L, 0L, 0L)));
        assertThat(report.notEvaluated()).isEmpty();
    }

    private static List<String> datumFindings(Stepstream stepstream) throws IOException {
        String text = Files.readString(Documents.SAMPLES.resolve("bracket.stp"));
        for (Map.Entry<String, String> injected : INJECTED_ERRORS.entrySet()) {
            assertThat(text).contains(injected.getKey());
            text = text.replace(injected.getKey(), injected.getValue());
        }
        return Documents.report(stepstream, text.getBytes(UTF_8)).findings().stream()
                .filter(finding -> finding.code().contains("datum"))
                .map(finding -> "#" + finding.instance() + " " + finding.code())
                .sorted()
                .toList();
    }
}
