package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.worker.CrashCounter;
import io.stepstream.internal.pipeline.worker.CrashGuard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CrashTest extends ProcessFixture {
    private static final String OUT_OF_MEMORY = "Terminating due to java.lang.OutOfMemoryError";

    /** Returns a document that crashes the JVM of each worker that is started from now on. */
    private byte[] crashingDocument() throws IOException {
        javaOptions.add("-Xmx64m");
        javaOptions.add("-XX:+ExitOnOutOfMemoryError");
        options.addAll(List.of("--limit", "expansion=10000"));
        return gzip(points(1).replace("0.25,", "0.25,".repeat(12_000_000)));
    }

    /** Lets one worker crash, and sets the count to the limit. The test of the topic goes through all the crashes. */
    private void crashOnceAndRaiseCountToLimit(Path... inputs) throws Exception {
        try (ChildJvm worker = startWorker((Object[]) inputs)) {
            worker.awaitOutput(OUT_OF_MEMORY);
            worker.awaitExitStatus();
        }
        for (Path counter : filesIn(temp.resolve("data/suspects"))) {
            new CrashCounter.InFile(counter).write(CrashGuard.MAX_CRASHES);
        }
    }

    @Test
    @Tag("slow")
    void crashingDocumentOnTheTopicIsRejectedByTheCountInItsOffset() throws Exception {
        byte[] crashing = crashingDocument();
        broker.sendChunk(Topic.IN, "around", SMALL, 1, 2);
        long first = broker.sendChunk(Topic.IN, "killer", crashing, 1, 2);
        broker.send(Topic.IN, "between", SMALL);
        broker.sendChunk(Topic.IN, "killer", crashing, 2, 2);
        broker.sendChunk(Topic.IN, "around", SMALL, 2, 2);

        for (int crash = 0; crash < CrashGuard.MAX_CRASHES; crash++) {
            try (ChildJvm worker = startWorker()) {
                worker.awaitOutput(OUT_OF_MEMORY);
                worker.awaitExitStatus();
            }
            Utils.delete(temp.resolve("data/suspects").toFile());
        }
        runOnce();

        assertThat(statuses()).containsExactlyInAnyOrder("between converted", "killer rejected", "around converted");
        assertThat(PublishedEvents.read(broker, Topic.ERRORS)).singleElement().satisfies(error -> {
            assertThat(error.at("/findings/0/code").asText()).isEqualTo("worker.crash");
            assertThat(error.at("/original/offset").asLong()).isEqualTo(first);
        });
        assertThat(filesIn(temp.resolve("data/spool"))).isEmpty();
    }

    @Test
    void crashingDocumentsInTheInboxAndOnTheCommandLineAreRejected() throws Exception {
        changeRoutes("patience: 15s", "patience: 0s");
        Path named = Files.write(temp.resolve("named.stp"), crashingDocument());
        crashOnceAndRaiseCountToLimit(named);
        runOnce(named);
        Files.copy(named, inbox.resolve("dropped.stp"));
        crashOnceAndRaiseCountToLimit();
        runOnce();

        assertThat(PublishedEvents.read(broker, Topic.ERRORS))
                .extracting(error -> error.at("/findings/0/code").asText() + " "
                        + error.at("/original/path").asText())
                .containsExactlyInAnyOrder(
                        "worker.crash " + named, "worker.crash " + inbox.resolve(".failed/dropped.stp"));
    }

    @Test
    void documentInProgressSurvivesSigkillAndIsFinishedOnSigterm() throws Exception {
        Files.write(inbox.resolve("large.stp"), points(150_000).getBytes(UTF_8));
        Path spool = temp.resolve("data/spool");
        Path crashCounts = temp.resolve("data/suspects");
        try (ChildJvm worker = startWorker()) {
            worker.await(() -> !filesIn(spool).isEmpty());
            worker.signal("KILL");
        }
        assertThat(filesIn(crashCounts))
                .singleElement()
                .satisfies(counter -> assertThat(counter).hasContent("1"));
        Path leftover = filesIn(spool).get(0);

        try (ChildJvm worker = startWorker()) {
            worker.await(() -> !Files.exists(leftover) && !filesIn(spool).isEmpty());
            worker.signal("TERM");
            assertThat(worker.awaitExitStatus()).as(worker.output()).isZero();
        }

        assertThat(statuses()).containsExactly("large.stp converted");
        assertThat(inbox.resolve(".done/large.stp")).exists();
        assertThat(filesIn(spool)).isEmpty();
        assertThat(filesIn(crashCounts)).isEmpty();
    }
}
