package io.stepstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs .ci/check-released in a small repository of its own. */
@DisabledOnOs(OS.WINDOWS)
class ReleasedRecordCheckTest {
    private static final String CHECK =
            "cd ../.. && bash '" + Path.of(".ci/check-released").toAbsolutePath() + "' first";

    @TempDir
    Path repository;

    private record Result(int status, String output) {}

    @BeforeEach
    void commitAReleaseAndAnAddition() throws Exception {
        assumeTrue(shell("command -v git").status() == 0, "the check needs git");
        Result made = shell("""
                git init -q ../..
                commit() { git add . && git -c user.name=test -c user.email=test@example.com commit -qm "$1"; }
                mkdir 1; printf 'a\\nc\\n' > list.txt; echo stored > 1/document.json
                commit release; git tag first
                printf 'a\\nb\\nc\\n' > list.txt; commit addition
                """);
        assertThat(made.status()).as(made.output()).isZero();
    }

    @Test
    void newLinesAndNewFilesPass() throws Exception {
        assertThat(shell("echo d >> list.txt; echo new > 1/other.json; " + CHECK))
                .isEqualTo(new Result(0, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            printf 'b\\nc\\n' > list.txt     | list.txt has lost these released lines
            printf 'a\\nc\\n' > list.txt     | list.txt has lost these released lines
            printf 'a\\nb\\nx\\n' > list.txt | list.txt has lost these released lines
            rm list.txt                    | list.txt was released, and has been removed
            echo more >> 1/document.json   | document.json was released, and has been changed
            rm 1/document.json             | document.json was released, and has been removed
            """)
    void changeOrRemovalFails(String change, String message) throws Exception {
        Result result = shell(change + "; " + CHECK);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains(message);
    }

    /** Runs the script in the repository's test-data/released. */
    private Result shell(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        "bash", "-ec", "mkdir -p test-data/released; cd test-data/released; " + script)
                .directory(repository.toFile())
                .redirectErrorStream(true);
        // Neither the user's settings nor a calling hook's repository may apply.
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }
}
