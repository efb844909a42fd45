package io.stepstream.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.worker.DataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SeveralWorkersTest extends ProcessFixture {
    @Test
    @Tag("slow")
    void workersJoinLeaveAndDieWithinOneDocument() throws Exception {
        Path config = Files.writeString(temp.resolve("kafka.properties"), "session.timeout.ms=6000");
        broker.sendChunk(Topic.IN, "long", SMALL, 1, 4);
        try (ChildJvm leaving = startNamedWorker("leaving", config)) {
            leaving.await(() -> holdsChunks("leaving"));
            try (ChildJvm dying = startNamedWorker("dying", config);
                    ChildJvm intruder = startNamedWorker("leaving", config)) {
                assertThat(intruder.awaitExitStatus()).isEqualTo(2);
                assertThat(intruder.output()).contains("another 'stepstream run' is using");

                // Each publishes after the other has, which fails where they fence each other.
                for (String name : new String[] {"a", "b"}) {
                    dying.awaitOutput("Ready.");
                    Files.write(temp.resolve("leaving-inbox/" + name + "1"), SMALL);
                    Files.write(temp.resolve("dying-inbox/" + name + "2"), SMALL);
                    leaving.awaitOutput(name + "1: converted");
                    dying.awaitOutput(name + "2: converted");
                }
                assertThat(DataFolder.logFileIn(temp.resolve("leaving")))
                        .content()
                        .doesNotContainIgnoringCase("fenced");

                broker.sendChunk(Topic.IN, "long", SMALL, 2, 4);
                broker.send(Topic.IN, "short", SMALL);
                leaving.signal("TERM");
                assertThat(leaving.awaitExitStatus()).isZero();
                broker.sendChunk(Topic.IN, "long", SMALL, 3, 4);
                dying.await(() -> holdsChunks("dying"));
                dying.signal("KILL");
            }
        }
        broker.sendChunk(Topic.IN, "long", SMALL, 4, 4);
        runOnce();

        assertThat(statuses())
                .containsExactlyInAnyOrder(
                        "a1 converted",
                        "a2 converted",
                        "b1 converted",
                        "b2 converted",
                        "short converted",
                        "long converted");
        assertThat(broker.documents(Topic.CONVERTED)).containsKey("long json");
    }

    private ChildJvm startNamedWorker(String name, Path config) throws Exception {
        return startWorkerOn(
                broker.address(), temp.resolve(name), temp.resolve(name + "-inbox"), "--kafka-config", config);
    }

    private boolean holdsChunks(String worker) {
        return filesIn(temp.resolve(worker).resolve("spool")).stream()
                .anyMatch(file -> file.toString().endsWith(".chunks"));
    }
}
