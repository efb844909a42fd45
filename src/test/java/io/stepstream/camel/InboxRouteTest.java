package io.stepstream.camel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stepstream.kafka.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class InboxRouteTest extends PipelineFixture {
    @Test
    void filesMoveToDoneOrFailedAndTemporaryOnesStay() throws Exception {
        changeRoutes("patience: 15s", "patience: 0s");
        Files.createFile(inbox.resolve("empty.stp"));
        Files.copy(BRACKET, Files.createDirectory(inbox.resolve("sub")).resolve("good.stp"));
        List<String> untouched = List.of(".hidden.stp", "copy.stp.part", "~lock.stp", "a.TMP");
        for (String name : untouched) {
            Files.copy(BRACKET, inbox.resolve(name));
        }

        runOnce();

        assertThat(Published.statuses(Published.on(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder("empty.stp rejected", "sub/good.stp converted");
        assertThat(inbox.resolve(".done/sub/good.stp")).hasSameBinaryContentAs(BRACKET);
        assertThat(inbox.resolve("sub")).isEmptyDirectory();
        assertThat(Path.of(Published.on(broker, Topic.ERRORS)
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

        List<JsonNode> events = Published.on(broker, Topic.EVENTS);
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
        changeRoutes("patience: 15s", "patience: 1h");
        String whole = points(10);
        Path stalled = Files.writeString(inbox.resolve("1.stp"), whole.substring(0, 300));
        Files.writeString(inbox.resolve("2.stp"), whole);
        try (AutoCloseable running = start()) {
            assertThat(outcomes.take().name()).isEqualTo("2.stp");
            Files.write(stalled, whole.substring(300).getBytes(UTF_8), StandardOpenOption.APPEND);
            outcomes.take();
        }
        assertThat(Published.statuses(Published.on(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder("1.stp converted", "2.stp converted");
    }

    @Test
    void diskFaultKeepsAGoodFileInTheInboxUntilItIsOver() throws Exception {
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
    void routeOfTheUsersCopiesDocumentsWithErrorsToAFolder() throws Exception {
        Path review = temp.resolve("review");
        changeRoutes(
                "# Steps of your own",
                "- filter: {simple: \"${header[step.errors]} > 0\", steps: [{to: \"file:" + review + "\"}]} #");

        runOnce(TRUNCATED, BRACKET);

        assertThat(review.resolve("truncated.stp")).hasSameBinaryContentAs(TRUNCATED);
        assertThat(review.resolve("bracket.stp")).doesNotExist();
        assertThat(TRUNCATED).exists();
    }
}
