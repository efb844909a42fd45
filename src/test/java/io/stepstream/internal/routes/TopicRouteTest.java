package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import io.stepstream.internal.pipeline.worker.Outcome;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.main.Main;
import org.junit.jupiter.api.Test;

class TopicRouteTest extends PipelineFixture {
    private static final byte[] GOOD = points(5).getBytes(UTF_8);

    @Test
    void plainRecordsOfEachFormatAreConvertedWithOrWithoutKey() throws Exception {
        try (Document bracket = STEPSTREAM.open(BRACKET, "bracket")) {
            for (Format format : OutputOptions.DEFAULT.formats()) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                bracket.write(format, bytes);
                broker.send(Topic.IN, "Träger " + format, bytes.toByteArray());
            }
        }
        long keyless = broker.send(Topic.IN, null, GOOD);

        runOnce();

        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsExactlyInAnyOrder(
                        "Träger p21 converted",
                        "Träger xml converted",
                        "Träger json converted",
                        "step.in-0-" + keyless + " converted");
        Map<String, byte[]> documents = broker.documents(Topic.CONVERTED);
        assertThat(documents.get("Träger xml json")).isNotEmpty().isEqualTo(documents.get("Träger p21 json"));
    }

    @Test
    void interleavedDocumentsComeOutOnceAcrossRestarts() throws Exception {
        broker.sendChunk(Topic.IN, "slow", GOOD, 1, 3);
        broker.sendChunk(Topic.IN, "quick", GOOD, 1, 2);
        broker.sendChunk(Topic.IN, "slow", GOOD, 2, 3);
        broker.sendChunk(Topic.IN, "quick", GOOD, 2, 2);
        runOnce();
        assertThat(outcomes).extracting(Outcome::name).containsExactly("quick");
        assertThat(notices).singleElement().asString().startsWith("1 document on step.in left for a later run");

        broker.sendChunk(Topic.IN, "slow", GOOD, 3, 3);
        runOnce();
        runOnce();

        List<JsonNode> events = PublishedEvents.read(broker, Topic.EVENTS);
        assertThat(PublishedEvents.statuses(events)).containsExactlyInAnyOrder("quick converted", "slow converted");
        assertThat(events)
                .extracting(event -> event.get("id").asText())
                .containsExactlyInAnyOrder("id-quick", "id-slow");
    }

    @Test
    void badRecordsEndAsErrorsThatSayWhereTheyAre() throws Exception {
        changeRoutes("patience: 20m", "patience: 0s");
        broker.send(Topic.IN, "null", null);
        broker.send(Topic.IN, "k".repeat(500_000), "not STEP".getBytes(UTF_8));
        long first = broker.sendChunk(Topic.IN, "gap", GOOD, 1, 3);
        broker.sendChunk(Topic.IN, "gap", GOOD, 3, 3);
        broker.sendChunk(Topic.IN, "endless", GOOD, 1, 2);
        broker.send(Topic.IN, "empty", new byte[0]);
        broker.send(Topic.IN, "altered", GOOD, "step.sha256", "0".repeat(64));
        broker.send(Topic.IN, "good", GOOD);

        runOnce();

        List<JsonNode> errors = PublishedEvents.read(broker, Topic.ERRORS);
        assertThat(errors)
                .hasSize(6)
                .extracting(error -> error.at("/findings/0/code").asText())
                .contains("format.empty", "chunk.missing", "chunk.checksum", "chunk.unfinished");
        assertThat(errors)
                .filteredOn(error -> error.get("name").asText().equals("gap"))
                .extracting(error -> error.get("original").toString())
                .containsExactly("{\"topic\":\"step.in\",\"partition\":0,\"offset\":" + first + ",\"last_offset\":"
                        + (first + 1) + "}");
        assertThat(broker.documents(Topic.CONVERTED)).containsOnlyKeys("good p21", "good xml", "good json");
    }

    @Test
    void recordWhoseRouteFailedComesAgainBeforeTheNext() throws Exception {
        out = temp.resolve("out");
        try (AutoCloseable running = start(BRACKET)) {
            outcomes.take();
            Files.move(out, temp.resolve("unmounted"));
            Files.createFile(out);
            broker.send(Topic.IN, "first", GOOD);
            broker.send(Topic.IN, "second", GOOD);
            assertThat(notices.take()).contains("tried again");

            Files.delete(out);
            assertThat(List.of(outcomes.take().name(), outcomes.take().name())).containsExactly("first", "second");
        }
        assertThat(broker.records(Topic.EVENTS)).hasSize(3);
    }

    @Test
    void componentWorksInAnotherCamelApplication() throws Exception {
        Main main = new Main();
        main.addProperty("camel.component.step.brokers", broker.address());
        main.addProperty("camel.component.step.data", temp.resolve("data").toString());
        main.configure().addRoutesBuilder(new RouteBuilder() {
            @Override
            public void configure() {
                from("direct:mine").to("step:convert?to=jsonl").to("step:publish");
            }
        });
        main.start();
        try (ProducerTemplate template = main.getCamelContext().createProducerTemplate()) {
            template.sendBodyAndHeader("direct:mine", GOOD, "step.name", "mine.stp");
        } finally {
            main.stop();
        }
        assertThat(broker.documents(Topic.CONVERTED)).containsOnlyKeys("mine.stp jsonl");
        assertThat(PublishedEvents.statuses(PublishedEvents.read(broker, Topic.EVENTS)))
                .containsExactly("mine.stp converted");
    }
}
