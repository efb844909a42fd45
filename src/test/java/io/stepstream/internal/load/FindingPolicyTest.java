package io.stepstream.internal.load;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.codes;
import static io.stepstream.Documents.part21;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingPolicyTest {
    private static final String BAD_REFERENCES =
            part21("#1=VERTEX_POINT('',#98);", "#2=VERTEX_POINT('',#99);", "#3=VERTEX_POINT('',#1);");

    private static Report report(Stepstream stepstream, String text) {
        return Documents.report(stepstream, text.getBytes(UTF_8));
    }

    @Test
    void ignoredCodeIsLeftOutOfTheVerdictButCounted() {
        Report report = report(STEPSTREAM.withIgnored("Reference.MISSING"), BAD_REFERENCES);
        assertThat(codes(report)).containsExactly("reference.type");
        assertThat(report.counts()).containsOnlyKeys("reference.type");
        assertThat(report.errors()).isOne();
        assertThat(report.ignored()).containsExactly(new Ignored("reference.missing", 2, 0));
    }

    @Test
    void codeTurnedIntoAWarningPassesStrictMode() {
        Stepstream strict = STEPSTREAM.withStrict(true);
        assertThat(report(strict, BAD_REFERENCES).refused()).isTrue();

        Report report = report(strict.withWarned("reference.*"), BAD_REFERENCES);
        assertThat(report.refused()).isFalse();
        assertThat(report.warnings()).isEqualTo(3);
        assertThat(report.findings()).extracting(Finding::severity).containsOnly(Severity.WARNING);
    }

    @Test
    void codeBeatsAWildcardAndAWarningBeatsIgnoring() {
        assertThat(codes(report(STEPSTREAM.withIgnored("reference.missing").withWarned("reference.*"), BAD_REFERENCES)))
                .containsExactly("reference.type");
        assertThat(codes(report(STEPSTREAM.withWarned("reference.type").withIgnored("reference.*"), BAD_REFERENCES)))
                .containsExactly("reference.type");
        assertThat(report(STEPSTREAM.withWarned("reference.*").withIgnored("reference.*"), BAD_REFERENCES)
                        .warnings())
                .isEqualTo(3);
    }

    @Test
    void syntaxDeviationCanBeIgnored() {
        String text = part21("#1=cartesian_point('',(0.,0.,0.));");
        assertThat(codes(report(STEPSTREAM, text))).containsExactly("syntax.lower_case");

        Report report = report(STEPSTREAM.withIgnored("syntax.lower_case"), text);
        assertThat(report.findings()).isEmpty();
        assertThat(report.counts()).isEmpty();
        assertThat(report.warnings()).isZero();
        assertThat(report.ignored()).containsExactly(new Ignored("syntax.lower_case", 1, 0));
    }

    @Test
    void ignoredCodeNoLongerMakesTheCheckIncomplete() {
        Report report = report(STEPSTREAM.withStrict(true).withIgnored("entity.unknown"), part21("#1=GADGET();"));
        assertThat(report.complete()).isTrue();
        assertThat(report.refused()).isFalse();
        assertThat(report.ignored()).containsExactly(new Ignored("entity.unknown", 1, 1));
    }

    @Test
    void refusalIsNeverIgnoredOrAWarning() {
        String cut = BAD_REFERENCES.substring(0, BAD_REFERENCES.indexOf("#99"));
        for (Stepstream lenient :
                List.of(STEPSTREAM.withIgnored("syntax.*", "document.*"), STEPSTREAM.withWarned("syntax.*"))) {
            Report report = report(lenient, cut);
            assertThat(codes(report)).containsExactly("syntax.truncated");
            assertThat(report.refused()).isTrue();
            assertThat(report.valid()).isFalse();
            assertThat(report.complete()).isFalse();
        }
    }

    @Test
    void ignoringWhatIsToleratedDoesNotChangeTheOutput() {
        byte[] bytes = part21(
                        "#1=MEASURE_WITH_UNIT(ODD_MEASURE(1.),#2);",
                        "#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));")
                .getBytes(UTF_8);
        Stepstream lenient = STEPSTREAM.withIgnored("type.unknown");
        assertThat(Documents.report(lenient, bytes).complete()).isTrue();
        assertThat(Documents.convert(lenient, bytes, Format.JSON))
                .isEqualTo(Documents.convert(STEPSTREAM, bytes, Format.JSON))
                .asString(UTF_8)
                .contains("\"parameters\"");
    }

    @Test
    void onlyACodeThatMatchesNothingIsWarnedOf(@TempDir Path folder) throws IOException {
        Path schema = Files.writeString(folder.resolve("shop.exp"), """
                SCHEMA shop;
                TYPE size = REAL; WHERE Positive: SELF > 0; END_TYPE;
                ENTITY Bolt; width : size; INVERSE Nuts : SET [0:1] OF nut FOR bolt;
                  UNIQUE UR1: width; WHERE WR1: width < 9; END_ENTITY;
                ENTITY nut; bolt : bolt; END_ENTITY;
                RULE Few FOR (bolt); WHERE WR1: SIZEOF(bolt) < 9; END_RULE;
                END_SCHEMA;
                """);
        Stepstream stepstream = STEPSTREAM
                .withSchema(schema.toString())
                .withIgnored("size.positive", "bolt.nuts", "bolt.ur1", "bolt.wr1", "few.wr1", "few.*", "xml.id")
                .withWarned("bolt.wr9", "bold.*");

        Report report = report(stepstream, part21("#1=BOLT(1.);").replace("AP242", "SHOP"));

        assertThat(codes(report)).containsExactly("code.unknown", "code.unknown");
        assertThat(report.findings().get(0).message()).startsWith("'bold.*'").endsWith("did you mean bolt.*?");
        assertThat(report.findings().get(1).message()).startsWith("'bolt.wr9'").endsWith("did you mean bolt.wr1?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "datum", "*", "*.wr1", "datum.wr*", "a.b,c.d"})
    void malformedCodeIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> STEPSTREAM.withIgnored(text));
    }

    @Test
    void fixedCodesAreThoseInTheSource() throws IOException {
        assertThat(SourceCodes.find())
                .as("the codes that KnownCodes must list")
                .isNotEmpty()
                .isSubsetOf(KnownCodes.fixedCodes());
    }
}
