package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.stepstream.internal.pipeline.inbox.InboxLock;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.worker.Outcome;
import io.stepstream.internal.pipeline.worker.SetupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

class InboxRouteTest extends PipelineFixture {
    @Test
    void filesMoveToDoneOrFailedAndTemporaryOnesStay() throws Exception {
        changeRoutes("settle: 1s", "settle: 100ms");
        changeRoutes("patience: 15s", "patience: 0s");
        Files.createFile(inbox.resolve("empty.stp"));
        Files.copy(BRACKET, Files.createDirectory(inbox.resolve("sub")).resolve("good.stp"));
        List<String> untouched = List.of(".hidden.stp", "copy.stp.part", "~lock.stp", "a.TMP", "Thumbs.db");
        for (String name : untouched) {
            Files.copy(BRACKET, inbox.resolve(name));
        }

        runOnce();

        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder("empty.stp rejected", "sub/good.stp converted");
        assertThat(inbox.resolve(".done/sub/good.stp")).hasSameBinaryContentAs(BRACKET);
        assertThat(inbox.resolve("sub")).isEmptyDirectory();
        assertThat(Path.of(PublishedEvents.read(broker, Topic.ERRORS)
                        .get(0)
                        .at("/original/path")
                        .asText()))
                .isEqualTo(inbox.resolve(".failed/empty.stp"))
                .exists();
        assertThat(untouched).allSatisfy(name -> assertThat(inbox.resolve(name)).exists());
    }

    @Test
    void revisionsComeInOrderWithNewIdsAndNoOriginalIsOverwritten() throws Exception {
        changeRoutes("settle: 1s", "settle: 100ms");
        try (AutoCloseable running = start()) {
            for (int points : new int[] {1, 2, 1}) {
                Files.writeString(inbox.resolve("a.stp"), points(points));
                outcomes.take();
            }
        }

        List<JsonNode> events = PublishedEvents.read(broker, Topic.EVENTS);
        assertThat(events)
                .extracting(event -> event.at("/counts/instances").asInt())
                .containsExactly(1, 2, 1);
        assertThat(events).extracting(event -> event.get("id")).doesNotHaveDuplicates();
        assertThat(events)
                .allSatisfy(
                        event -> assertThat(Path.of(event.at("/original/path").asText()))
                                .hasContent(points(event.at("/counts/instances").asInt())));
    }

    @Test
    void stalledCopyWaitsForItsRestWhileOtherFilesPass() throws Exception {
        changeRoutes("settle: 1s", "settle: 100ms");
        changeRoutes("patience: 15s", "patience: 1h");
        String complete = points(10);
        Path stalled = Files.writeString(inbox.resolve("1.stp"), complete.substring(0, 300));
        Files.writeString(inbox.resolve("2.stp"), complete);
        try (AutoCloseable running = start()) {
            assertThat(outcomes.take().name()).isEqualTo("2.stp");
            Files.write(stalled, complete.substring(300).getBytes(UTF_8), StandardOpenOption.APPEND);
            outcomes.take();
        }
        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder("1.stp converted", "2.stp converted");
    }

    @Test
    void diskFailureKeepsAGoodFileInTheInboxUntilItIsOver() throws Exception {
        changeRoutes("settle: 1s", "settle: 100ms");
        out = temp.resolve("out");
        try (AutoCloseable running = start(BRACKET)) {
            outcomes.take();
            Files.move(out, temp.resolve("unmounted"));
            Files.createFile(out);
            Path good = Files.writeString(inbox.resolve("good.stp"), points(1));

            assertThat(notices.take()).contains("tried again");
            assertThat(good).exists();
            assertThat(broker.records(Topic.EVENTS)).hasSize(1);

            Files.delete(out);
            assertThat(outcomes.take().status()).isEqualTo("converted");
        }
        assertThat(inbox.resolve(".done/good.stp")).exists();
        assertThat(inbox.resolve(".failed")).doesNotExist();
    }

    @Test
    void fileThatIsRenamedIntoPlaceDoesNotWait() throws Exception {
        assumeTrue(OS.LINUX.isCurrentOs());
        Files.writeString(inbox.resolve("written.stp"), points(1));
        changeRoutes("settle: 1s", "settle: 1h");
        changeRoutes("patience: 15s", "patience: 1h");
        try (AutoCloseable running = start()) {
            // Only a rename that comes after the first scan is seen as one.
            do {
                Files.move(Files.writeString(temp.resolve("new"), "no STEP"), inbox.resolve("a.stp"), ATOMIC_MOVE);
            } while (outcomes.poll(500, TimeUnit.MILLISECONDS) == null);
        }
        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsOnly("a.stp rejected");
        assertThat(inbox.resolve("written.stp")).exists();
    }

    @Test
    void copiesThatKeepTheirTimeGetNewIdsAndAFolderCanBeMovedIn() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        Path a = Files.writeString(temp.resolve("a"), points(1));
        Path b = Files.writeString(temp.resolve("b"), points(1).replace("0.25", "0.75"));
        Files.setLastModifiedTime(b, Files.getLastModifiedTime(a));
        Files.copy(a, Files.createDirectories(temp.resolve("job/deep")).resolve("a.stp"), COPY_ATTRIBUTES);
        try (AutoCloseable running = start()) {
            Files.move(temp.resolve("job"), inbox.resolve("job"));
            outcomes.take();
            for (Path revision : List.of(b, a)) {
                Files.copy(revision, inbox.resolve("job/deep/a.stp"), COPY_ATTRIBUTES);
                outcomes.take();
            }
        }
        List<JsonNode> events = PublishedEvents.read(broker, Topic.EVENTS);
        assertThat(PublishedEvents.statuses(events)).hasSize(3).containsOnly("job/deep/a.stp converted");
        assertThat(events).extracting(event -> event.get("id")).doesNotHaveDuplicates();
        List<JsonNode> sums =
                events.stream().map(e -> e.at("/outputs/0/sha256")).toList();
        assertThat(sums.get(0)).isEqualTo(sums.get(2)).isNotEqualTo(sums.get(1));
    }

    @Test
    void fileThatCannotMoveIsPublishedOnceARunUnderOneIdAndHoldsUpNoOther() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        Path obstacle = Files.createFile(inbox.resolve(".done"));
        Files.writeString(inbox.resolve("a.stp"), points(1));
        try (AutoCloseable running = start()) {
            assertThat(notices.take()).contains("a.stp is done, but cannot leave the inbox");
        }
        // That is also what a crash between the commit and the move leaves.
        changeRoutes("patience: 15s", "patience: 0s");
        try (AutoCloseable running = start()) {
            notices.take();
            Files.createFile(inbox.resolve("empty.stp"));
            assertThat(outcomes.take().name()).isEqualTo("empty.stp");
            Files.delete(obstacle);
            assertThat(outcomes.take().name()).isEqualTo("a.stp");
        }
        assertThat(inbox.resolve(".done/a.stp")).exists();
        assertThat(notices).isEmpty();
        assertThat(PublishedEvents.read(broker, Topic.EVENTS))
                .filteredOn(event -> event.get("name").asText().equals("a.stp"))
                .extracting(event -> event.get("id"))
                .hasSize(2)
                .satisfies(ids -> assertThat(ids.get(0)).isEqualTo(ids.get(1)));
    }

    @Test
    void tenThousandFilesPassOnceEach() throws Exception {
        changeRoutes("# Reads and checks it", "- stop: {} #");
        for (int i = 0; i < 10_000; i++) {
            Files.createFile(inbox.resolve(i + ".stp"));
        }

        runOnce();

        assertThat(outcomes.stream().map(Outcome::name).distinct().count()).isEqualTo(10_000);
        assertThat(outcomes).hasSize(10_000);
        assertThat(inbox.resolve(".done").toFile().list()).hasSize(10_000);
        assertThat(inbox.toFile().list()).containsExactlyInAnyOrder(".done", ".stepstream.lock");
    }

    @Test
    void inboxThatVanishesIsWaitedForAndNotCreatedAgain() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        Files.writeString(inbox.resolve("a.stp"), points(1));
        try (AutoCloseable running = start()) {
            outcomes.take();
            Files.move(inbox, temp.resolve("away"));
            assertThat(notices.take()).contains(inbox.toString());
            assertThat(inbox).doesNotExist();

            Path back = Files.createDirectory(temp.resolve("back"));
            Files.writeString(back.resolve("b.stp"), points(2));
            Files.move(back, inbox);
            assertThat(outcomes.take().name()).isEqualTo("b.stp");
            try (InboxLock second = new InboxLock(inbox)) {
                assertThatExceptionOfType(SetupException.class).isThrownBy(second::ensureLocked);
            }
        }
    }
}
