package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stepstream.internal.pipeline.kafka.TestBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the package into a path with spaces, and runs the manual's commands in it. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class PackageIT {
    private static final Path PACKAGE =
            Path.of(System.getProperty("stepstream.package", "")).toAbsolutePath();

    /** A block of commands, and the block of their output if one follows directly. */
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");

    private static Path temp;
    private static Path root;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        temp = folder;
        Path parent = Files.createDirectory(temp.resolve("my programs"));
        shell(parent, "tar xzf '" + PACKAGE + ".tar.gz'");
        root = parent.resolve(PACKAGE.getFileName());
        assertThat(parent.toFile().list()).containsExactly(root.getFileName().toString());
        // This file blocks the cache folder, so the launcher leaves no background job running after the test.
        Files.createFile(temp.resolve("no cache"));
    }

    @Test
    void bothArchivesHoldTheSameFilesAndTheLicences() throws IOException {
        try (ZipFile zip = new ZipFile(PACKAGE + ".zip")) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allSatisfy(name -> assertThat(root.resolveSibling(name)).exists())
                    .containsAll(Stream.of(
                                    "bin/stepstream.cmd", "routes/http.camel.yaml", "xsd/pmi.xsd", "lib/stepstream.jar")
                            .map(name -> root.getFileName() + "/" + name)
                            .toList());
        }
        assertThat(root.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("kafka-clients", "picocli")
                .doesNotContain("junit");
    }

    @Test
    void launcherRunsFromAnyFolderThroughALink() throws Exception {
        Files.createSymbolicLink(temp.resolve("link"), temp.relativize(root.resolve("bin/stepstream")));

        assertThat(shell(temp, "./link --version").strip().replace(' ', '-'))
                .isEqualTo(root.getFileName().toString());
        assertThat(shell(temp, "./link completion > complete; bash -n complete; cat complete"))
                .contains("--http-port", "_picocli_stepstream_pmi");
    }

    @Test
    void commandsOfTheReadmePrintWhatItShows() throws Exception {
        runCommandsOf("README.md");
    }

    @Test
    void recipesWork() throws Exception {
        assumeTrue(shell(temp, "command -v curl jq | wc -l").strip().equals("2"), "the recipes need curl and jq");
        runCommandsOf("docs/recipes.md");
    }

    /**
     * Runs a page's commands, except those of Maven, in one shell, and checks the output that the page shows. Two free
     * ports replace the default ones.
     */
    private static void runCommandsOf(String page) throws Exception {
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(root.resolve(page))).results().toList();
        String http = TestBroker.unusedAddress();
        String kafka = TestBroker.unusedAddress();
        StringBuilder script = new StringBuilder("trap 'kill $(jobs -p) 2>/dev/null && wait || true' EXIT\n");
        script.append("export STEPSTREAM_HTTP_PORT=" + http.replaceFirst(".*:", "") + "\n")
                .append("export STEPSTREAM_KAFKA_PORT=" + kafka.replaceFirst(".*:", "") + "\n")
                .append("export STEPSTREAM_SEND_BROKERS=" + kafka + " STEPSTREAM_GET_BROKERS=" + kafka + "\n");
        for (MatchResult block : blocks) {
            String commands = block.group(1).replaceAll("(?m)^mvn .*\n", "").replace("127.0.0.1:8080", http);
            // A command that the page marks with "status 1" must fail.
            script.append(commands.replaceAll("(?m)^(.*?) +# status 1.*$", "if $1; then exit 9; fi"))
                    .append("echo '=== end'\n");
        }
        String[] printed = shell(root, script.toString()).split("=== end\n", -1);

        assertThat(blocks).isNotEmpty().hasSize(printed.length - 1);
        for (int i = 0; i < blocks.size(); i++) {
            String shown = blocks.get(i).group(2);
            if (shown != null) {
                new OutputBlock("text", shown).assertMatches(printed[i]);
            }
        }
    }

    private static String shell(Path folder, String script) throws Exception {
        Path output = Files.createTempFile(temp, "output", "");
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("STEPSTREAM_"));
        builder.environment()
                .put("STEPSTREAM_HOME", Files.createTempDirectory(temp, "home").toString());
        builder.environment().put("XDG_CACHE_HOME", temp.resolve("no cache").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        int status = builder.start().waitFor();
        String printed = new String(Files.readAllBytes(output), UTF_8);
        assertThat(status).as("%s%n%s", script, printed).isZero();
        return printed;
    }
}
