package io.stepstream.internal.format.part21;

import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Documents;
import io.stepstream.ExternalProgram;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.Stepstream;
import io.stepstream.internal.schema.catalog.Catalog;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests real files with oddities, and compares the results with an independent parser. */
@Tag("corpus")
class OddCorpusTest {
    private static final Path COMPARISON_TOOL = Path.of("..", "shared", "tools", "p21-same");
    private static final String NOT_FINITE = "ifc4_latin1_inf_reals.ifc";
    private static Stepstream published;

    @BeforeAll
    static void addPublishedSchemas(@TempDir Path home) throws IOException {
        for (String schema : List.of("IFC2X3_TC1.exp", "IFC4_ADD2.exp", "IFC4X3_ADD2.exp")) {
            Catalog.at(home).add(Corpus.path("schemas/" + schema));
        }
        published = STEPSTREAM.withHome(home);
    }

    /** The independent parser cannot read 1.#INF. */
    static List<Path> comparable() {
        return Corpus.files("odd").stream()
                .filter(file -> !file.endsWith(NOT_FINITE))
                .toList();
    }

    static List<Path> ifc() {
        return comparable().stream()
                .filter(file -> file.toString().contains(".ifc"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("comparable")
    void fileComesBackUnchanged(Path file, @TempDir Path folder) throws Exception {
        String back = Documents.roundTrip(STEPSTREAM, bytes(file));
        String direct = new String(Documents.convert(STEPSTREAM, bytes(file), Format.P21), UTF_8);
        assertThat(Part21Assertions.withFractions(back).equals(Part21Assertions.withFractions(direct)))
                .isTrue();
        ExternalProgram.run("python3", COMPARISON_TOOL, file, Files.writeString(folder.resolve("back.stp"), back));
    }

    @ParameterizedTest
    @MethodSource("ifc")
    void ifcFileComesBackUnchangedWithItsPublishedSchema(Path file, @TempDir Path folder) throws Exception {
        assertThat(published.validate(file).dictionary().orElseThrow()).containsIgnoringCase("ifc");
        Path back = Files.writeString(folder.resolve("back.ifc"), Documents.roundTrip(published, bytes(file)));
        ExternalProgram.run("python3", COMPARISON_TOOL, file, back);
    }

    @Test
    void latin1AndInfinitiesComeBackWithAndWithoutTheSchema() {
        for (Stepstream stepstream : List.of(STEPSTREAM, published)) {
            assertThat(Documents.roundTrip(stepstream, bytes(Corpus.path("odd/" + NOT_FINITE))))
                    .contains("15mm \\X2\\00D8\\X0\\ ", "((-1.#INF,-1.#IND,1.#INF))", "((1.6E10,3.0,1.0))");
        }
    }

    @ParameterizedTest
    @CsvSource({"ifc2x_truncated.ifc, syntax.truncated, 2417", "syntax_fail_duplicate_id.ifc, instance.duplicate, 27"})
    void brokenFileIsRefusedWithThePosition(String name, String code, long line) throws IOException {
        Report report = STEPSTREAM.validate(Corpus.path("broken/" + name));
        assertThat(report.refused()).isTrue();
        assertThat(Part21Assertions.finding(report, code).line()).isEqualTo(line);
        assertThat(Part21Assertions.finding(report, code).column()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"solidworks2018_ap214_gbk.step, GBK, 未知", "solidworks2015_ap214_shiftjis.stp, Shift_JIS, ﾌｨﾚｯﾄ1"})
    void namesAreReadableWithTheCodePageThatTheWarningNames(String name, Charset codePage, String word) {
        byte[] file = bytes(Corpus.path("cad/" + name));
        assertThat(Part21Assertions.finding(Documents.report(STEPSTREAM, file), "string.encoding")
                        .message())
                .contains("--encoding " + codePage);
        Stepstream withCodePage = STEPSTREAM.withEncoding(codePage);
        assertThat(new String(Documents.convert(withCodePage, file, Format.JSON), UTF_8))
                .contains('"' + word + '"');
        assertThat(Documents.roundTrip(withCodePage, file))
                .isEqualTo(Documents.roundTrip(STEPSTREAM, new String(file, codePage).getBytes(UTF_8)));
    }
}
