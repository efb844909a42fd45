package io.stepstream.cli;

import static io.stepstream.Documents.SAMPLES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsCommandTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"bracket.stp", "bracket.xml", "bracket.json"})
    void everyInputFormatPrintsTheSameTree(String name) {
        assertThat(CommandRun.withInput(Documents.bytes(SAMPLES.resolve(name)), "products", "-"))
                .isEqualTo(new CommandRun(0, "BR-100  Bracket  version A\n", ""));
    }

    @Test
    void outputEndingSelectsTheFormat() {
        assertThat(CommandRun.of("products", SAMPLES.resolve("bracket.stp"), "-o", temp.resolve("bom.CSV"))
                        .status())
                .isZero();
        assertThat(temp.resolve("bom.CSV")).content(UTF_8).contains("0,BR-100,Bracket,A,1,1");
        assertThat(CommandRun.of("products", SAMPLES.resolve("bracket.stp"), "-o", temp.resolve("bom.pdf"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void folderRunWritesABillOfMaterialsForEachDocument() {
        assertThat(CommandRun.of("products", SAMPLES, "-o", temp, "--to", "csv").status())
                .isEqualTo(ExitStatus.REFUSED);
        assertThat(temp.resolve("bracket.xml.products.csv")).content(UTF_8).contains("0,BR-100,Bracket,A,1,1");
        assertThat(temp.resolve("truncated.stp.products.csv")).doesNotExist();
    }

    @Test
    void refusedInputWritesNothing() {
        CommandRun run = CommandRun.of("products", SAMPLES.resolve("truncated.stp"), "-o", temp.resolve("bom.csv"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("syntax.truncated");
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void inputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(SAMPLES.resolve("bracket.json"), temp.resolve("a.json"));
        assertThat(CommandRun.of("products", input, "-o", input).status()).isEqualTo(2);
        assertThat(input).hasSameBinaryContentAs(SAMPLES.resolve("bracket.json"));
    }
}
