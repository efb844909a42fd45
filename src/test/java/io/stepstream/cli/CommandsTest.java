package io.stepstream.cli;

import static io.stepstream.Documents.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.JsonSchemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final Path BRACKET = SAMPLES.resolve("bracket.stp");

    @TempDir
    Path folder;

    @Test
    void convertTakesTheFormatFromTheOutputsEnding() {
        assertThat(CommandRun.of("convert", BRACKET, "-o", folder.resolve("new/a.xml")))
                .isEqualTo(new CommandRun(0, "", ""));
        assertThat(folder.resolve("new/a.xml")).hasSameBinaryContentAs(SAMPLES.resolve("bracket.xml"));
    }

    @Test
    void convertWorksAsAFilter() throws IOException {
        CommandRun run = CommandRun.withInput(Documents.bytes(SAMPLES.resolve("bracket.xml")), "convert", "-");
        assertThat(run).isEqualTo(new CommandRun(0, Files.readString(SAMPLES.resolve("bracket.json")), ""));
    }

    @Test
    void badInputIsReportedWithItsPositionAndWritesNoOutput() {
        CommandRun run = CommandRun.of("convert", SAMPLES.resolve("truncated.stp"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("truncated.stp:12:33: error: ");
    }

    @Test
    void fileAfterABadOneIsStillConverted() {
        assertThat(CommandRun.of("convert", SAMPLES.resolve("truncated.stp"), BRACKET, "-o", folder)
                        .status())
                .isEqualTo(1);
        assertThat(folder.resolve("bracket.json")).hasSameBinaryContentAs(SAMPLES.resolve("bracket.json"));
        assertThat(folder.resolve("truncated.json")).doesNotExist();
    }

    @Test
    void inputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(BRACKET, folder.resolve("a.stp"));
        assertThat(CommandRun.of("convert", input, "-o", input).status()).isEqualTo(2);
        assertThat(CommandRun.of("convert", input, "-o", folder, "--to", "p21").status())
                .isZero();
        assertThat(input).hasSameBinaryContentAs(BRACKET);
    }

    @Test
    void unwritableOutputExitsWithTheFailureStatus() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        CommandRun run = CommandRun.of("convert", BRACKET, "-o", file.resolve("a.json"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err().lines()).singleElement().asString().contains(file.toString());
    }

    @Test
    void validateReportsOneObjectForEachInput() {
        CommandRun run = CommandRun.of("validate", SAMPLES, "--report", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines())
                .hasSize(5)
                .allSatisfy(
                        line -> assertThat(JsonSchemas.validate("report", line)).isEmpty());
        assertThat(run.out().lines().filter(line -> line.contains("\"valid\":true,\"complete\":true")))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convert nothing.stp                                      | no such file
            convert test-data/samples/bracket.stp --to pdf           | expected p21, xml, json or jsonl
            convert test-data/samples/bracket.stp -o target/a.pdf    | names no format
            convert test-data/samples                                | need a folder
            validate test-data/samples/bracket.stp --schema nothing  | schema list
            validate test-data/samples/bracket.stp --encoding klingon | no code page
            validate test-data/samples/bracket.stp --limit size=3    | is no limit
            covert                                                   | convert
            """)
    void usageErrorExplainsWhatIsWrong(String words, String advice) {
        CommandRun run = CommandRun.of((Object[]) words.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice).doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"convert", "validate", "schema", "run", "send", "get"})
    void helpHasAnExample(String command) {
        CommandRun run = CommandRun.of(command, "--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Example", "stepstream " + command);
    }

    @Test
    void errorInASchemaHasItsPosition() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("bad.exp"), "SCHEMA bad;\nENTITY a;\n  b : nothing;\nEND_ENTITY;\nEND_SCHEMA;");
        CommandRun run = CommandRun.of("schema", "add", schema);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.exp:3:7: error: ");
    }

    @Test
    void derivedSchemasEqualTheShippedFiles() {
        assertThat(CommandRun.of("schema", "xsd", "--schema", "ap214", "-o", folder)
                        .status())
                .isZero();
        assertThat(CommandRun.of("schema", "json-schema", "-o", folder).status())
                .isZero();
        for (String shipped : new String[] {
            "xsd/stepstream_mim-ap214.xsd", "xsd/exp.xsd", "json-schema/stepstream_mim-ap242.schema.json"
        }) {
            assertThat(folder.resolve(Path.of(shipped).getFileName())).hasSameBinaryContentAs(Path.of(shipped));
        }
    }
}
