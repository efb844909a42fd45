package io.stepstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.Documents;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.view.product.ProductsView;
import io.stepstream.internal.view.spi.OptionValues;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.View;
import io.stepstream.product.Products;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests a command's message and exit status when something other than the input fails. */
@Timeout(60)
class FailuresTest {
    private static final Path BRACKET = Documents.SAMPLES.resolve("bracket.stp").toAbsolutePath();

    /** A view that throws for every document whose name ends in "bug.stp". */
    private static final class BuggyView implements View<Products> {
        @Override
        public String name() {
            return "buggy";
        }

        @Override
        public String summary() {
            return "Fails.";
        }

        @Override
        public List<OutputFormat<Products>> formats() {
            return new ProductsView().formats();
        }

        @Override
        public Products extract(Document document, OptionValues options) throws IOException {
            if (document.report().name().endsWith("error-bug.stp")) {
                throw new AssertionError("oops");
            } else if (document.report().name().endsWith("bug.stp")) {
                throw new IllegalStateException("oops");
            }
            return document.products();
        }
    }

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"pmi", "products"})
    void unwritableResultDoesNotEndARunOverAFolder(String view) throws IOException {
        Path in = folderWith("a.stp", "b.stp", "c.stp");
        Path blocked = Files.createDirectories(temp.resolve("out/b.stp." + view + ".json"));

        CommandRun run = CommandRun.of(view, in, "--to", "json", "-o", temp.resolve("out"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .startsWith(in.resolve("b.stp") + ": " + blocked + " cannot be written: ")
                .hasLineCount(1);
        assertThat(blocked.resolveSibling("c.stp." + view + ".json")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bug.stp", "error-bug.stp"})
    void bugIsOneLineAndNotTheStatusOfARefusedInput(String name) throws IOException {
        CommandRun run = CommandRun.withViews(
                List.of(new BuggyView()), "buggy", folderWith(name).resolve(name));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).matches("stepstream: internal error.*: oops \\(FailuresTest.java:\\d+\\)\n");
    }

    @Test
    void bugOnOneFileOfAFolderDoesNotEndTheRun() throws IOException {
        CommandRun run = CommandRun.withViews(List.of(new BuggyView()), "buggy", folderWith("bug.stp", "good.stp"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("bug.stp: stepstream failed on this document");
        assertThat(run.out()).contains("BR-100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schema list",
                "--help",
                "--version",
                "completion",
                "schema xsd",
                "validate IN",
                "convert IN",
                "pmi IN --to xml",
                "products IN"
            })
    void fullStandardOutputIsAFailureOfEveryCommand(String command) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(command.split(" "))
                .map(word -> word.equals("IN") ? BRACKET.toString() : word)
                .toArray(String[]::new);

        int status = Main.run(Terminal.of(InputStream.nullInputStream(), full, err), words);

        assertThat(status).isEqualTo(3);
        assertThat(err.toString(UTF_8))
                .isEqualTo("stepstream: cannot write to standard output: No space left on device\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"convert", "validate", "pmi --to xml"})
    @EnabledOnOs(OS.LINUX)
    void closedPipeEndsTheCommandSilently(String command) throws Exception {
        // The command waits for its input, which is sent only after the reader of its output has gone.
        Process process = start("", command + " -");
        process.getInputStream().close();
        try (OutputStream in = process.getOutputStream()) {
            Files.copy(BRACKET, in);
        }

        assertThat(errorsOf(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(141);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void fullDiskNamesTheOutputFolder() throws Exception {
        Process process = start("ulimit -f 8", "convert '" + BRACKET + "' -o out/a.json");

        assertThat(errorsOf(process))
                .isEqualTo("stepstream: " + temp.toRealPath().resolve("out")
                        + ": cannot write to this folder: File too large\n");
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(temp.resolve("out")).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void fullDiskNamesTheTemporaryFolderAndHowToChangeIt() throws Exception {
        Files.write(temp.resolve("large"), new byte[5 << 20]);

        Process process = start("ulimit -f 8", "convert - < large");

        assertThat(errorsOf(process))
                .startsWith("stepstream: " + temp + ": cannot write to this folder: File too large; ")
                .contains("-Djava.io.tmpdir=DIR");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void errorNamesTheUnwritableFolderAndNotTheTemporaryFile() {
        CommandRun run = CommandRun.of("convert", BRACKET, "-o", "/proc/a.json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .startsWith("stepstream: /proc: cannot write to this folder: ")
                .doesNotContain(".part");
    }

    @Test
    void nextRunDeletesThePartialFilesOfAKilledOneEvenIfItSkipsEveryInput() throws IOException {
        Path in = folderWith("a.stp");
        Path out = temp.resolve("out");
        CommandRun.of("convert", in, "-o", out);
        Path result = Files.createFile(out.resolve(".stepstream-1f.part"));
        Path entry = Files.createFile(out.resolve(".stepstream/.stepstream-2e.part"));

        assertThat(CommandRun.of("convert", in, "-o", out).err()).contains("1 skipped as done");

        assertThat(result).doesNotExist();
        assertThat(entry).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void folderInWhichNoOtherCanBeCreatedIsNamed() throws Exception {
        String broker = TestBroker.sharedAndEmpty().address();
        for (CommandRun run : List.of(
                CommandRun.of("convert", BRACKET, "-o", "/proc/x/y/a.json"),
                CommandRun.of("convert", folderWith("a.stp"), "-o", "/proc/x/"),
                CommandRun.of("run", "--once", "--brokers", broker, "--data", "/proc"),
                CommandRun.of("run", "--once", "--brokers", broker, "--data", temp, "--out", "/proc/x"))) {
            assertThat(run.err()).startsWith("stepstream: /proc: cannot write to this folder: ");
            assertThat(run.status()).isEqualTo(3);
        }
    }

    private Path folderWith(String... names) throws IOException {
        Path folder = Files.createDirectory(temp.resolve("in"));
        for (String name : names) {
            Files.copy(BRACKET, folder.resolve(name));
        }
        return folder;
    }

    /** Starts the command line as a process in the temporary folder, after a shell command. */
    private Process start(String setUp, String arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                "sh",
                "-c",
                setUp + "\nexec \"$@\" " + arguments,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temp,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.directory(temp.toFile()).start();
    }

    private static String errorsOf(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }
}
