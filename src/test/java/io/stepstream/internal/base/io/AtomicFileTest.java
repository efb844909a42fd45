package io.stepstream.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class AtomicFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw----", "r--r--r--", "rwxr-xr-x"})
    void replacedFileKeepsItsModeAndIsNeverMoreOpenThanThat(String mode) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));

        AtomicFile.write(file, out -> {
            assertThat(modeOf(partialFiles().get(0))).isEqualTo(mode);
            out.write('x');
        });

        assertThat(file).hasContent("x");
        assertThat(modeOf(file)).isEqualTo(mode);
    }

    @Test
    void newFileHasTheModeOfAnyOtherNewFile() throws IOException {
        AtomicFile.write(folder.resolve("a"), out -> {});

        assertThat(modeOf(folder.resolve("a"))).isEqualTo(modeOf(Files.createFile(folder.resolve("b"))));
    }

    @Test
    void partialFileOfAnotherProcessStaysUntilThatIsKilled() throws Exception {
        Path usersOwn = Files.createFile(folder.resolve("notes.part"));
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        folder.resolve("other").toString())
                .start();
        try {
            assertThat(writer.inputReader(UTF_8).readLine()).isEqualTo("writing");
            AtomicFile.write(folder.resolve("first"), out -> {});
            assertThat(partialFiles()).hasSize(1);
        } finally {
            writer.destroyForcibly().waitFor();
        }

        AtomicFile.write(folder.resolve("second"), out -> {});

        assertThat(partialFiles()).isEmpty();
        assertThat(usersOwn).exists();
    }

    @Test
    void partialFileOfThisProcessStays() throws IOException {
        AtomicFile.write(folder.resolve("outer"), out -> {
            AtomicFile.write(folder.resolve("inner"), inner -> {});
            out.write('x');
        });

        assertThat(folder.resolve("outer")).hasContent("x");
    }

    @Test
    void errorOfTheContentIsNotBlamedOnTheFolder() {
        IOException unreadable = new IOException("the input is unreadable");

        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(folder.resolve("a"), out -> {
                    throw unreadable;
                }))
                .isSameAs(unreadable);
        assertThat(folder).isEmptyDirectory();
    }

    private List<Path> partialFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(".stepstream-"))
                    .toList();
        }
    }

    private static String modeOf(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    /** Starts writing a file, and waits until it is killed or its parent ends. */
    static final class EndlessWriter {
        private EndlessWriter() {}

        public static void main(String[] arguments) throws IOException {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                System.out.println("writing");
                System.in.transferTo(out);
            });
        }
    }
}
