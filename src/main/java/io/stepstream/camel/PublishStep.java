package io.stepstream.camel;

import io.stepstream.Format;
import io.stepstream.PmiFormat;
import io.stepstream.kafka.Cluster;
import io.stepstream.kafka.Publisher;
import io.stepstream.kafka.Topic;
import io.stepstream.kafka.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;

/** {@code step:publish}: commits all that belongs to a document in one transaction. */
final class PublishStep implements Processor {
    private final Worker worker;
    private volatile boolean hasInstancesTopic;

    PublishStep(Worker worker) {
        this.worker = worker;
    }

    @Override
    public void process(Exchange exchange) throws IOException {
        Delivery delivery = Delivery.required(exchange);
        Conversion conversion = delivery.conversion();
        Outputs asked = Outputs.of(exchange);
        Cluster cluster = worker.cluster();
        Publisher publisher = worker.connect();
        if (asked.instances() && !hasInstancesTopic) {
            // A route can ask for it without the worker's knowing.
            cluster.createTopics(List.of(Topic.INSTANCES));
            hasInstancesTopic = true;
        }
        publisher.transact(conversion.bytes(), transaction -> fill(transaction, delivery, conversion, asked));
        delivery.published();
        if (!conversion.results().isEmpty()) {
            delivery.wentTo(asked.documents(conversion).keySet().stream()
                    .map(Format::toString)
                    .collect(Collectors.joining(" ", cluster.name(Topic.CONVERTED) + " (", ")")));
        }
        if (conversion.pmi() != null) {
            delivery.wentTo(cluster.name(Topic.PMI));
        }
        if (asked.instanceLines(conversion).isPresent() && conversion.verdict().instances() > 0) {
            delivery.wentTo(cluster.name(Topic.INSTANCES));
        }
        if (conversion.verdict().needsAttention()) {
            delivery.wentTo(cluster.name(Topic.ERRORS));
        }
    }

    private void fill(Transaction transaction, Delivery delivery, Conversion conversion, Outputs asked)
            throws IOException {
        String name = conversion.name();
        Map<Format, Transaction.Sent> outputs = new LinkedHashMap<>();
        for (Map.Entry<Format, Path> result : asked.documents(conversion).entrySet()) {
            Format format = result.getKey();
            outputs.put(
                    format,
                    transaction.sendDocument(
                            Topic.CONVERTED, delivery.id(), name, format.toString(), result.getValue()));
        }
        Path pmi = conversion.pmi();
        if (pmi != null) {
            transaction.sendDocument(Topic.PMI, delivery.id(), name, PmiFormat.JSON.toString(), pmi);
        }
        Path lines = asked.instanceLines(conversion).orElse(null);
        Optional<Transaction.SentInstances> instances =
                lines == null ? Optional.empty() : transaction.sendInstances(delivery.id(), name, lines);
        Verdict verdict = conversion.verdict();
        Announcement announcement =
                new Announcement(delivery.id(), name, verdict, delivery.origin().location(verdict.rejected()), outputs);
        Map<String, String> headers =
                announcement.headers(Topic.EVENTS, worker.cluster().name(Topic.EVENTS));
        byte[] event = announcement.event(transaction.room(Topic.EVENTS, name, headers), instances);
        transaction.send(Topic.EVENTS, name, headers, event);
        if (verdict.needsAttention()) {
            headers = announcement.headers(Topic.ERRORS, worker.cluster().name(Topic.ERRORS));
            transaction.send(
                    Topic.ERRORS, name, headers, announcement.error(transaction.room(Topic.ERRORS, name, headers)));
        }
        delivery.origin().acknowledge(transaction);
    }
}
