package io.stepstream.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.consumer.RecentEvents;
import io.stepstream.internal.pipeline.kafka.producer.Sender;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;

/** The steps of {@code /documents}: the way into the pipeline, and what has come out of it last. */
final class DocumentHandlers implements AutoCloseable {
    private final Sender sender;
    private final RecentEvents latest;
    private final HealthHandler health;

    DocumentHandlers(Cluster cluster, String workerId, HealthHandler health) {
        this.sender = new Sender(cluster, "http-" + workerId);
        this.latest = new RecentEvents(cluster);
        this.health = health;
    }

    /** Answers only after the commit. */
    Response submit(RequestScope visit) throws IOException {
        Upload upload = Upload.of(visit);
        visit.query.allowOnly(List.of("name", "encoding"));
        String name = upload.name()
                .orElseThrow(() -> new Problem(400, "the document needs a name, as in /documents?name=part.stp"));
        Charset encoding = visit.query.get("encoding", CodePages::named).orElse(null);
        if (Files.size(upload.file()) == 0) {
            throw new Problem(400, "the body is empty");
        }
        requireBroker();
        try {
            Sender.Receipt receipt = sender.send(upload.file(), name, encoding);
            return Response.json(
                    202,
                    Response.JSON
                            .createObjectNode()
                            .put("id", receipt.id())
                            .put("name", name)
                            .put("topic", receipt.sent().topic())
                            .put("partition", receipt.sent().partition())
                            .put("offset", receipt.sent().offset())
                            .put("bytes", receipt.sent().bytes())
                            .put("sha256", receipt.sent().sha256()));
        } catch (IOException e) {
            throw Problem.later(503, "the document may not have been stored, so send it again: " + Messages.cause(e));
        }
    }

    Response latest(RequestScope visit) {
        requireBroker();
        try {
            ObjectNode all = Response.JSON.createObjectNode();
            all.putArray("documents").addAll(latest.of(Topic.EVENTS));
            all.putArray("errors").addAll(latest.of(Topic.ERRORS));
            return Response.json(200, all);
        } catch (IOException e) {
            throw Problem.later(503, Messages.cause(e));
        }
    }

    /** Kafka's clients would wait for minutes. */
    private void requireBroker() {
        health.brokerFault().ifPresent(fault -> {
            throw Problem.later(503, fault);
        });
    }

    @Override
    public void close() {
        sender.close();
        latest.close();
    }
}
