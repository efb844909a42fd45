package io.stepstream.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.ReleasedRecord;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.main.Main;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.Test;

class ReleasedRoutesTest extends PipelineFixture {
    @Test
    void headersThatConvertSetsStay() throws Exception {
        Set<String> headers = new TreeSet<>();
        Main main = new Main();
        main.addProperty("camel.component.step.brokers", broker.address());
        main.addProperty("camel.component.step.data", temp.resolve("data").toString());
        main.configure().addRoutesBuilder(new RouteBuilder() {
            @Override
            public void configure() {
                from("direct:in")
                        .to("step:convert")
                        .process(exchange -> exchange.getMessage()
                                .getHeaders()
                                .forEach((name, value) -> headers.add("step:convert " + name + " "
                                        + value.getClass().getSimpleName())));
            }
        });
        main.start();
        try (ProducerTemplate template = main.getCamelContext().createProducerTemplate()) {
            template.sendBody("direct:in", Files.readAllBytes(BRACKET));
        } finally {
            main.stop();
        }
        ReleasedRecord.assertKept("camel-headers.txt", headers);
    }

    @Test
    void headersOfEachTopicAndTheEventTypesStay() throws Exception {
        changeRoutes("uri: step:convert", "uri: step:convert?instances=true");
        Path withErrors = Files.writeString(
                temp.resolve("dangling.stp"), points(1).replace("DATA;", "DATA;\n#9=VERTEX_POINT('',#404);"));

        runOnce(BRACKET, TRUNCATED, withErrors);

        Set<String> fixedValues = Set.of("ce_specversion", "ce_source", "ce_type", "content-type", "step.format");
        Set<String> headers = new TreeSet<>();
        for (Topic topic : TestBroker.TOPICS) {
            for (ConsumerRecord<byte[], byte[]> record : broker.records(topic)) {
                for (Header header : record.headers()) {
                    String value = fixedValues.contains(header.key()) ? " " + new String(header.value(), UTF_8) : "";
                    headers.add(topic + " " + header.key() + value);
                }
            }
        }
        ReleasedRecord.assertKept("kafka-headers.txt", headers);
    }

    @Test
    void routesOfTheFirstReleaseRunOnItsDataFolder() throws Exception {
        Path release = ReleasedRecord.RELEASED.resolve("1");
        routes = release.resolve("routes");
        Path id = Files.copy(
                release.resolve("data/worker-id"),
                Files.createDirectory(temp.resolve("data")).resolve("worker-id"));

        runOnce(BRACKET);

        assertThat(broker.documents(Topic.CONVERTED)).containsKey("bracket.stp json");
        assertThat(id).hasSameTextualContentAs(release.resolve("data/worker-id"));
    }
}
