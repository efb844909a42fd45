package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EncodedInputTest extends PipelineFixture {
    @Test
    void archivesAndCodePagesAreReadAndAWrongHeaderIsAnErrorRecord() throws Exception {
        changeRoutes("settle: 1s", "settle: 100ms");
        Path plain = Files.writeString(temp.resolve("plain.stp"), points(2));
        for (String name : List.of("a.stp.gz", "b.stpZ")) {
            STEPSTREAM.convert(plain, inbox.resolve(name), Format.P21);
            broker.send(Topic.IN, "sent " + name, Files.readAllBytes(inbox.resolve(name)));
        }
        byte[] japanese = points(1).replace("POINT(''", "POINT('表面'").getBytes("Shift_JIS");
        broker.send(Topic.IN, "unknown", japanese, "step.encoding", "kling on");
        broker.send(Topic.IN, "wide", japanese, "step.encoding", "UTF-16");
        broker.send(Topic.IN, "japanese", japanese, "step.encoding", "shift_jis");

        runOnce();

        Map<String, byte[]> documents = broker.documents(Topic.CONVERTED);
        assertThat(documents.get("japanese json")).asString(UTF_8).contains("表面");
        assertThat(List.of("a.stp.gz", "b.stpZ", "sent a.stp.gz", "sent b.stpZ"))
                .allSatisfy(name ->
                        assertThat(documents.get(name + " p21")).asString(UTF_8).contains("#2=CARTESIAN"));
        assertThat(PublishedEvents.read(broker, Topic.ERRORS))
                .extracting(error -> error.get("name").asText() + " "
                        + error.at("/findings/0/code").asText())
                .containsExactlyInAnyOrder("unknown input.encoding", "wide input.encoding");
    }
}
