package io.stepstream.cli;

import static io.stepstream.Documents.SAMPLES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.JsonSchemas;
import io.stepstream.internal.base.io.FileNames;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
    private static final Path BRACKET = SAMPLES.resolve("bracket.stp");
    private static final Path JSON = SAMPLES.resolve("bracket.json");

    @TempDir
    Path temp;

    private Path in;
    private Path out;

    @BeforeEach
    void setUpFolders() throws IOException {
        in = Files.createDirectory(temp.resolve("in"));
        out = temp.resolve("out");
    }

    @Test
    void treeIsKeptAndBadFilesAreReportedInEveryRun() throws IOException {
        add("a.stp", "z/deep/b.step");
        Files.copy(SAMPLES.resolve("truncated.stp"), in.resolve("cut.stp"));
        Files.createSymbolicLink(in.resolve("gone.stp"), temp.resolve("nothing"));
        Path report = temp.resolve("report.jsonl");

        CommandRun first = convert("--report-file", report);
        List<String> lines = Files.readAllLines(report);
        CommandRun second = convert("--report-file", report);

        assertThat(first.status()).isEqualTo(second.status()).isEqualTo(ExitStatus.FAILURE);
        assertThat(first.err()).contains("4 files: 2 converted, 0 skipped as done, 1 refused, 1 failed");
        assertThat(second.err())
                .contains("cut.stp:12:33: error", "0 converted, 2 skipped as done, 1 refused, 1 failed");
        assertThat(files(out)).containsExactly("a.json", "z/deep/b.json");
        assertThat(out.resolve("z/deep/b.json")).hasSameBinaryContentAs(JSON);
        assertThat(lines)
                .allSatisfy(
                        line -> assertThat(JsonSchemas.validate("report", line)).isEmpty());
        assertThat(lines.get(0)).contains("\"status\":\"converted\"", "a.json\"", "\"valid\":true");
        assertThat(lines.get(1)).contains("\"status\":\"refused\",\"output\":null");
        assertThat(lines.get(2)).contains("\"status\":\"failed\"", "input.unreadable");
        assertThat(Files.readAllLines(report))
                .isEqualTo(lines.stream()
                        .map(line -> line.replace("\"converted\"", "\"skipped\""))
                        .toList());
    }

    @Test
    void changedInputOutputOrOptionConvertsAgain() throws IOException {
        add("a.stp", "b.stp", "c.stp");
        convert();
        Path a = in.resolve("a.stp");
        FileTime time = Files.getLastModifiedTime(a);
        Files.writeString(a, Files.readString(a).replaceFirst("FILE_NAME\\('.", "FILE_NAME('~"));
        Files.setLastModifiedTime(a, time);
        Files.writeString(out.resolve("b.json"), "damaged");

        assertThat(convert().err()).contains("2 converted, 1 skipped");
        assertThat(out.resolve("a.json")).content().contains("\"~");
        assertThat(out.resolve("b.json")).hasSameBinaryContentAs(JSON);
        assertThat(convert("--force").err()).contains("3 converted");
        assertThat(convert("--encoding", "GBK").err()).contains("3 converted");
        assertThat(convert("--encoding", "GBK").err()).contains("3 skipped");

        Files.writeString(a, "ISO-10303-21;");
        assertThat(convert().err()).contains("a.json: is left from an earlier run");
    }

    @Test
    void inputsWithTheSameBaseNameGetSeparateResults() throws IOException {
        add("a.stp", "a.step", "A.p21", "b.stp", "b.json/c.stp", "d.stp");
        for (String compressed : List.of("a.stp.gz", "e.stp.gz", "f.stpZ", "g.ifczip", "h.zip")) {
            CommandRun.of("convert", BRACKET, "--to", "p21", "-o", in.resolve(compressed));
        }
        convert();
        add("d.step");

        assertThat(convert().err()).contains("12 files: 1 converted, 11 skipped");
        assertThat(String.join(" ", files(out)))
                .isEqualTo("A.p21.json a.step.json a.stp.gz.json a.stp.json b.json/c.json b.stp.json d.json"
                        + " d.step.json e.json f.json g.json h.json");
        assertThat(out.resolve("f.json")).hasSameBinaryContentAs(JSON);
    }

    @Test
    void resultsAmongTheInputsAreNotConvertedAgain() throws IOException {
        add("a.stp", "b.stp", "out/a.json");
        out = in.resolve("out");
        convert("--report-file", in.resolve("report.jsonl"));

        assertThat(convert("--report-file", in.resolve("report.jsonl")).err())
                .contains("3 files: 0 converted, 3 skipped");
        assertThat(files(out)).containsExactly("a.json", "a.stp.json", "b.json", "out/a.json");
        assertThat(out.resolve("a.json")).hasSameBinaryContentAs(BRACKET);
        assertThat(convert("--report-file", in.resolve("a.stp")).status()).isEqualTo(ExitStatus.USAGE);
    }

    @Test
    void editedResultInTheInputFolderIsKept() throws IOException {
        add("a.stp", "b.stp");
        out = in;
        convert();
        assertThat(convert().err()).contains("2 files: 0 converted, 2 skipped");
        String edited = Files.readString(JSON) + "\n";
        Files.writeString(in.resolve("a.json"), edited);

        convert("--force");

        assertThat(in.resolve("a.json")).content(UTF_8).isEqualTo(edited);
        assertThat(files(in)).containsExactly("a.json", "a.json.json", "a.stp", "a.stp.json", "b.json", "b.stp");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesKeepTheirBytes() throws IOException {
        add("Träger 50%.stp", "d\uDCE4/\uDCE4.stp", "d\uDCE4/\uDCF6.stp");
        assertThat(convert().err()).contains("3 converted");
        assertThat(convert().err()).contains("3 skipped");
        assertThat(files(out)).containsExactly("Träger 50%.json", "d%E4/%E4.json", "d%E4/%F6.json");
        assertThat(out.resolve(FileNames.toPath("d\uDCE4/\uDCF6.json"))).exists();
    }

    @Test
    void outputIsCompressedOnRequest() throws IOException {
        add("a.stp", "b.stp");
        convert("--compress", "gzip");
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        Main.run(
                Terminal.of(InputStream.nullInputStream(), piped, new ByteArrayOutputStream()),
                "convert",
                BRACKET.toString(),
                "--compress",
                "gzip");

        for (byte[] compressed : List.of(piped.toByteArray(), Files.readAllBytes(out.resolve("b.json.gz")))) {
            assertThat(new GZIPInputStream(new ByteArrayInputStream(compressed)))
                    .hasBinaryContent(Files.readAllBytes(JSON));
        }
        assertThat(CommandRun.of("convert", BRACKET, "--compress", "zip", "-o", out.resolve("c.json.gz"))
                        .status())
                .isEqualTo(ExitStatus.USAGE);
    }

    private CommandRun convert(Object... options) {
        return CommandRun.of(Stream.concat(Stream.of("convert", in, "-o", out), Stream.of(options))
                .toArray());
    }

    private void add(String... names) throws IOException {
        for (String name : names) {
            Path file = in.resolve(FileNames.toPath(name));
            Files.createDirectories(file.getParent());
            Files.copy(BRACKET, file);
        }
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> FileNames.displayName(folder.relativize(file)))
                    .filter(name -> !name.contains(".stepstream/"))
                    .sorted()
                    .toList();
        }
    }
}
