package io.stepstream.internal.base.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void interruptedThreadStillFreesTheDiskSpaceWhenItCloses(@TempDir Path folder) throws Exception {
        Spool spool = Spool.of(folder, new ByteArrayInputStream(new byte[5 << 20]));
        // The file has no name, so it is reached through its descriptor.
        try (FileChannel file = FileChannel.open(descriptorIn(folder.toRealPath()))) {
            assertThat(file.size()).isEqualTo(5 << 20);

            Thread.currentThread().interrupt();
            spool.close();

            assertThat(Thread.interrupted()).isTrue();
            assertThat(file.size()).isZero();
        }
    }

    private static Path descriptorIn(Path folder) throws IOException {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return descriptors
                    .filter(link -> pointsInto(link, folder))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static boolean pointsInto(Path link, Path folder) {
        try {
            return Files.readSymbolicLink(link).startsWith(folder);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
