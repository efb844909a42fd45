package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.worker.SetupException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Tests the inbox of a process that bin/stepstream has started without a locale, as a service manager would. */
@EnabledOnOs(OS.LINUX)
class InboxLauncherTest extends PipelineFixture {
    @Test
    void namesKeepTheirLettersInTheCLocaleAndASecondWorkerIsRefused() throws Exception {
        List<String> escaped = List.of("%E9%BD%BF%E8%BD%AE%20+.stp", "Geh%E4use.stp", "Geh%F6use.stp");
        for (String name : escaped) {
            Files.writeString(Path.of(URI.create(inbox.toUri() + name)), points(1));
        }
        Process first = launch();
        try {
            for (String name : escaped) {
                while (first.isAlive() && !Files.exists(Path.of(URI.create(inbox.toUri() + ".done/" + name)))) {
                    Thread.sleep(50);
                }
            }
            assertThat(first.isAlive())
                    .as(Files.readString(temp.resolve("output"), UTF_8))
                    .isTrue();
            assertThatExceptionOfType(SetupException.class)
                    .isThrownBy(this::runOnce)
                    .withMessageStartingWith("another worker or route is using the inbox " + inbox);
        } finally {
            first.destroy();
            first.waitFor();
        }

        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder("齿轮 +.stp converted", "Geh%E4use.stp converted", "Geh%F6use.stp converted");
        assertThat(Path.of(URI.create(temp.toUri() + "out/" + escaped.get(0) + ".json")))
                .exists();
    }

    /** Runs a copy of the script in a package whose jar points to this test's classes. */
    private Process launch() throws IOException {
        Path root = temp.resolve("package");
        Path script = Files.createDirectories(root.resolve("bin")).resolve("stepstream");
        Files.copy(Path.of("bin/stepstream"), script);
        Path build = Files.createDirectories(root.resolve("lib"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" "));
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classes);
        new JarOutputStream(Files.newOutputStream(build.resolve("stepstream.jar")), manifest).close();

        ProcessBuilder builder = new ProcessBuilder(
                "bash",
                script.toString(),
                "run",
                "--brokers=" + broker.address(),
                "--inbox=" + inbox,
                "--out=" + temp.resolve("out"),
                "--data=" + temp.resolve("first"),
                "--routes=" + routes.toAbsolutePath());
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("LANG", "C");
        builder.environment().put("XDG_CACHE_HOME", script.resolve("unwritable").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder.redirectErrorStream(true)
                .redirectOutput(temp.resolve("output").toFile())
                .start();
    }
}
