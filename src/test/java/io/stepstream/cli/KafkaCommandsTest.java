package io.stepstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class KafkaCommandsTest {
    private static final Path BRACKET = Path.of("test-data/samples/bracket.stp");

    @TempDir
    Path temp;

    private record Result(int status, String out, String err) {}

    @Test
    void sentFolderComesBackThroughRunAndGet() throws Exception {
        TestBroker broker = TestBroker.sharedAndEmpty();
        String brokers = broker.address();
        Path parts = Files.createDirectories(temp.resolve("in/parts"));
        String padding = "/*" + " ".repeat(1_000_000) + "*/\nDATA;";
        String text = Files.readString(BRACKET).replace("DATA;", padding);
        Files.write(
                parts.resolve("a.stp"),
                text.replace("FILE_NAME('", "FILE_NAME('支架").getBytes("GBK"));
        broker.send(
                Topic.IN,
                "plain",
                Files.readString(BRACKET)
                        .replace("FILE_NAME('", "FILE_NAME('Опора")
                        .getBytes("windows-1251"));

        Result sent = execute("send", temp.resolve("in"), "--encoding", "GBK", "--brokers", brokers);
        Result ran = execute(
                "run",
                "--once",
                "--brokers",
                brokers,
                "--data",
                temp.resolve("data"),
                "--encoding",
                "windows-1251",
                "--to",
                "json",
                "--out",
                temp.resolve("out"));
        Result got = execute("get", "--out", temp.resolve("got"), "--brokers", brokers);

        assertThat(sent.out()).startsWith("parts/a.stp: sent to step.in in 2 chunks");
        assertThat(ran.out()).containsPattern("parts/a.stp +converted ");
        assertThat(got.status()).isZero();
        assertThat(temp.resolve("got/parts/a.stp.json")).hasSameBinaryContentAs(temp.resolve("out/parts/a.stp.json"));
        assertThat(temp.resolve("got").toFile().list()).containsExactlyInAnyOrder("parts", "plain.json");
        assertThat(temp.resolve("got/parts/a.stp.json")).content(UTF_8).contains("支架");
        assertThat(temp.resolve("got/plain.json")).content(UTF_8).contains("Опора");
    }

    @Test
    void getWritesOnlyCompleteDocumentsAndOnlyWithinItsFolder() throws Exception {
        TestBroker broker = TestBroker.sharedAndEmpty();
        byte[] whole = "whole".getBytes(UTF_8);
        broker.sendChunk(Topic.CONVERTED, "half", whole, 1, 2);
        broker.send(Topic.CONVERTED, "altered", whole, "step.format", "p21", "step.sha256", "0".repeat(64));
        broker.sendChunk(Topic.CONVERTED, "../up", whole, 1, 1);

        Result got = execute("get", "--out", temp.resolve("got"), "--brokers", broker.address());

        assertThat(got.status()).isEqualTo(ExitStatus.REFUSED);
        assertThat(got.err()).contains("[chunk.checksum]", "[chunk.unfinished]", "1 document written, 2 damaged");
        try (var files = Files.walk(temp)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(temp.resolve("got/%2E./up.stp"));
        }
    }

    @Test
    void runStartsItsOwnBrokerTwiceOnOneFolderAndNamesEveryInput() throws Exception {
        Path in = Files.createDirectory(temp.resolve("in"));
        Files.copy(BRACKET, in.resolve("good.stp"));
        Files.writeString(in.resolve("cut.stp"), "ISO-10303-21;\nHEADER;\n");
        Files.writeString(in.resolve("notes.txt"), "to do");

        for (int run = 0; run < 2; run++) {
            Result ran = execute("run", "--once", in, "--kafka-port", 0, "--data", temp.resolve("data"));

            assertThat(ran.status()).as(ran.err()).isZero();
            assertThat(ran.out())
                    .containsPattern("cut.stp +rejected +1 error.* step.errors")
                    .containsPattern("good.stp +converted .* step.converted \\(p21 xml json\\)")
                    .containsPattern("notes.txt +skipped +not STEP")
                    .contains("3 inputs: 1 converted, 1 rejected, 1 skipped");
            assertThat(ran.err()).containsPattern("cut.stp:\\d+:\\d+: error: ");
        }
    }

    @Test
    void sendAndGetSayWhereNoBrokerAnswers() throws Exception {
        String nowhere = TestBroker.unusedAddress();
        Result failure = new Result(
                ExitStatus.FAILURE, "", "stepstream: no Kafka broker answers at " + nowhere + System.lineSeparator());
        assertThat(execute("send", BRACKET, "--brokers", nowhere)).isEqualTo(failure);
        assertThat(execute("get", "--out", temp, "--brokers", nowhere)).isEqualTo(failure);
    }

    @Test
    void addressWithoutPortIsWrongUsage() {
        Result sent = execute("send", BRACKET, "--brokers", "localhost");
        assertThat(sent.status()).isEqualTo(ExitStatus.USAGE);
        assertThat(sent.err()).contains("HOST:PORT, not 'localhost'");
    }

    private static Result execute(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Terminal.of(InputStream.nullInputStream(), out, err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
