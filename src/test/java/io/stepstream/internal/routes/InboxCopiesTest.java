package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.source.OriginalFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;

/** Tests files that change while the inbox is processing them. */
public class InboxCopiesTest extends PipelineFixture {
    @Test
    void slowAndStalledCopiesArePublishedOnlyWhenComplete() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        changeRoutes("patience: 15s", "patience: 1h");
        byte[] complete = points(100).getBytes(UTF_8);
        String lines = jsonLines(100);
        Files.writeString(inbox.resolve("lines.jsonl"), lines.substring(0, lines.indexOf('\n', 1000) + 1));
        // The gap lies in a comment, so that the file is readable as it is.
        String holed = points(100).replace("DATA;", "DATA;/*" + "\0".repeat(2048) + "*/");
        Files.writeString(inbox.resolve("holed.stp"), holed);
        Path slow = inbox.resolve("slow.stp");
        try (AutoCloseable running = start();
                RandomAccessFile copy = new RandomAccessFile(slow.toFile(), "rw")) {
            copy.setLength(complete.length);
            for (int part = 0; part < 3; part++) {
                copy.write(complete, part * 1000, 1000);
                Files.setLastModifiedTime(slow, FileTime.fromMillis(0));
                Files.writeString(inbox.resolve("other.stp"), points(1));
                assertThat(outcomes.take().name()).isEqualTo("other.stp");
            }
            copy.write(complete, 3000, complete.length - 3000);
            Files.setLastModifiedTime(slow, FileTime.fromMillis(0));
            assertThat(outcomes.take().name()).isEqualTo("slow.stp");
        }
        Files.writeString(inbox.resolve("lines.jsonl"), lines);
        Files.writeString(inbox.resolve("holed.stp"), points(100));
        changeRoutes("patience: 1h", "patience: 0s");
        runOnce();

        assertThat(events())
                .filteredOn(event -> !event.startsWith("other"))
                .containsExactlyInAnyOrder(
                        "slow.stp converted 100", "lines.jsonl converted 100", "holed.stp converted 100");
    }

    @Test
    void copyThatResumesAfterItWasMovedIsProcessedAgainEvenAfterARestart() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        changeRoutes("patience: 15s", "patience: 0s");
        byte[] p21 = points(10).getBytes(UTF_8);
        String lines = jsonLines(10);
        int cut = lines.lastIndexOf('\n', lines.length() - 2) + 1;
        try (OutputStream rejected = Files.newOutputStream(inbox.resolve("a.stp"));
                OutputStream taken = Files.newOutputStream(inbox.resolve("b.jsonl"));
                OutputStream overtaken = Files.newOutputStream(inbox.resolve("c.stp"))) {
            rejected.write(p21, 0, 10);
            overtaken.write(p21, 0, 10);
            taken.write(lines.substring(0, cut).getBytes(UTF_8));
            runOnce();
            Files.writeString(inbox.resolve("c.stp"), points(3));
            runOnce();
            rejected.write(p21, 10, p21.length - 10);
            overtaken.write(p21, 10, p21.length - 10);
            taken.write(lines.substring(cut).getBytes(UTF_8));
        }
        runOnce();

        assertThat(events("a.stp")).containsExactly("a.stp rejected 0", "a.stp converted 10");
        assertThat(events("b.jsonl")).containsExactly("b.jsonl converted 9", "b.jsonl converted 10");
        assertThat(events("c.stp")).containsExactly("c.stp rejected 0", "c.stp converted 3");
        assertThat(inbox.resolve(".done/a.stp")).hasBinaryContent(p21);
        assertThat(inbox.resolve(".failed/a.stp")).doesNotExist();
    }

    @Test
    void fileThatIsReplacedOrDeletedOnItsWayIsNotTakenForTheOneThatWasRead() throws Exception {
        changeRoutes("settle: 1s", "settle: 0s");
        String meddle = "- bean: {beanType: " + getClass().getName() + ", method: \"meddle(${exchange}, '%s')\"} #";
        changeRoutes("# Reads and checks it", meddle.formatted("early"));
        changeRoutes("- log:", meddle.formatted("late") + "\n        - log:");
        for (String name : List.of("early-replaced", "early-deleted", "late-replaced", "late-deleted")) {
            Files.writeString(inbox.resolve(name), points(1));
        }

        runOnce();

        assertThat(events("early")).containsExactly("early-replaced converted 2");
        assertThat(events("late-replaced")).containsExactly("late-replaced converted 1", "late-replaced converted 2");
        assertThat(events("late-deleted")).containsExactly("late-deleted converted 1");
        assertThat(inbox.resolve(".done").toFile().list()).containsExactlyInAnyOrder("early-replaced", "late-replaced");
        assertThat(inbox.resolve(".done/late-replaced")).hasContent(points(2));
    }

    /** A step of the route: deletes or replaces a file's first revision, as the file's name says. */
    public static void meddle(Exchange exchange, String moment) throws IOException {
        Path file = exchange.getMessage().getBody(OriginalFile.class).toPath();
        if (file.endsWith(moment + "-deleted")) {
            Files.delete(file);
        } else if (file.endsWith(moment + "-replaced") && Files.readString(file).equals(points(1))) {
            Files.move(Files.writeString(file.resolveSibling(".new"), points(2)), file, ATOMIC_MOVE);
        }
    }

    private List<String> events(String start) throws Exception {
        return events().stream().filter(event -> event.startsWith(start)).toList();
    }

    /** Returns "name status instances" for each event. */
    private List<String> events() throws Exception {
        return PublishedEvents.read(broker, Topic.EVENTS).stream()
                .map(event -> event.get("name").asText() + " "
                        + event.get("status").asText() + " " + event.at("/counts/instances"))
                .toList();
    }

    private String jsonLines(int count) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Document document = STEPSTREAM.open(Files.writeString(temp.resolve("points.stp"), points(count)))) {
            document.write(Format.JSONL, bytes);
        }
        return bytes.toString(UTF_8);
    }
}
