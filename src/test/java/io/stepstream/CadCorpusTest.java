package io.stepstream;

import static io.stepstream.Documents.STEPSTREAM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.schema.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks real CAD exports against independent tools and the published schemas. */
@Tag("corpus")
class CadCorpusTest {
    private static final Path P21_SAME = Path.of("..", "shared", "tools", "p21-same");
    private static Stepstream published;

    @TempDir
    Path folder;

    @BeforeAll
    static void addPublishedSchemas(@TempDir Path home) throws IOException {
        for (Path schema : Corpus.files("schemas")) {
            if (schema.getFileName().toString().matches("ap(203|214|242).*im_lf.exp")) {
                Catalog.at(home).add(schema);
            }
        }
        published = STEPSTREAM.withHome(home).withAllFindings(true);
    }

    static List<Path> files() {
        return Corpus.files("cad", "pmi");
    }

    @ParameterizedTest
    @MethodSource("files")
    void roundTripLeavesTheFileUnchanged(Path file) throws Exception {
        String back = Documents.roundTrip(STEPSTREAM, Documents.bytes(file));
        assertThat(Documents.roundTrip(published, Documents.bytes(file)).equals(back))
                .isTrue();
        if (Documents.codes(STEPSTREAM.validate(file)).contains("header.missing")) {
            back = back.replace("FILE_NAME('','',(''),(''),'','','');", "");
        }
        ExternalProgram.run("python3", P21_SAME, file, Files.writeString(folder.resolve("back.stp"), back));
    }

    @ParameterizedTest
    @MethodSource("files")
    void builtInSchemaKnowsAsManyEntitiesAsThePublishedAndIsNoStricter(Path file) throws IOException {
        Report builtIn = STEPSTREAM.withAllFindings(true).validate(file);
        Report withPublished = published.validate(file);
        assertThat(withPublished.subset()).isEqualTo(file.toString().contains("_with_gdt"));
        assertThat(errors(builtIn)).isSubsetOf(errors(withPublished));
        assertThat(unknownInstanceCount(builtIn)).isLessThanOrEqualTo(unknownInstanceCount(withPublished));
    }

    @ParameterizedTest
    @MethodSource("files")
    void jsonPassesItsSchemaUnlessTheFileHasErrors(Path file) throws IOException {
        Report report = STEPSTREAM.convert(file, folder.resolve("a.json"));
        String edition = report.dictionary().orElseThrow().replaceAll(".*edition (\\w+).*", "$1");
        List<String> errors =
                JsonSchemas.validate("stepstream_mim-" + edition, Files.readString(folder.resolve("a.json")));
        boolean visible = Documents.codes(report).stream()
                .anyMatch(List.of("attribute.missing", "attribute.type", "aggregate.size")::contains);
        assertThat(errors.isEmpty()).as("%s", errors.stream().limit(3).toList()).isEqualTo(!visible);
    }

    @Test
    void openCascadeFindsTheSameSolidsAfterARoundTripAndJq() throws Exception {
        Path original = Corpus.path("cad/as1-oc-214.stp");
        STEPSTREAM.convert(original, folder.resolve("a.json"));
        String sorted = ExternalProgram.run("jq", "-S", ".", folder.resolve("a.json"));
        Path back =
                Files.writeString(folder.resolve("back.stp"), Documents.roundTrip(STEPSTREAM, sorted.getBytes(UTF_8)));
        ExternalProgram.run("python3", P21_SAME, original, back);
        assertThat(solidsAndVolume(back)).hasSize(2).isEqualTo(solidsAndVolume(original));
    }

    private static List<String> solidsAndVolume(Path file) throws Exception {
        String script = "pload MODELING XSDRAW; testreadstep " + file + " a; puts [nbshapes a]; puts [vprops a]";
        return ExternalProgram.run("occt-draw", "-b", "-c", script)
                .lines()
                .filter(line -> line.matches(" *(SOLID|Mass) .*"))
                .toList();
    }

    private static List<String> errors(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(finding -> finding.instance() + " " + finding.code())
                .toList();
    }

    private static long unknownInstanceCount(Report report) {
        return report.notEvaluated().stream()
                .filter(entry -> entry.code().equals("entity.unknown"))
                .mapToLong(entry -> entry.count())
                .sum();
    }
}
