package io.stepstream.camel;

import io.stepstream.Format;
import io.stepstream.PmiFormat;
import io.stepstream.kafka.Topic;
import io.stepstream.kafka.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;

/** {@code step:publish}: commits all that belongs to a document in one transaction. */
final class PublishStep implements Processor {
    private final Worker worker;

    PublishStep(Worker worker) {
        this.worker = worker;
    }

    @Override
    public void process(Exchange exchange) throws IOException {
        Delivery delivery = Delivery.required(exchange);
        Conversion conversion = delivery.conversion();
        worker.connect().transact(transaction -> fill(transaction, delivery, conversion));
        delivery.published();
        if (!conversion.results().isEmpty()) {
            delivery.wentTo(conversion.results().keySet().stream()
                    .map(Format::toString)
                    .collect(Collectors.joining(" ", Topic.CONVERTED + " (", ")")));
        }
        if (conversion.pmi() != null) {
            delivery.wentTo(Topic.PMI.toString());
        }
        if (conversion.verdict().needsAttention()) {
            delivery.wentTo(Topic.ERRORS.toString());
        }
    }

    private static void fill(Transaction transaction, Delivery delivery, Conversion conversion) throws IOException {
        String name = conversion.name();
        Map<Format, Transaction.Sent> outputs = new LinkedHashMap<>();
        for (Map.Entry<Format, Path> result : conversion.results().entrySet()) {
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
        Verdict verdict = conversion.verdict();
        Announcement announcement =
                new Announcement(delivery.id(), name, verdict, delivery.origin().location(verdict.rejected()), outputs);
        transaction.send(Topic.EVENTS, name, announcement.headers(Topic.EVENTS), announcement.event());
        if (verdict.needsAttention()) {
            transaction.send(Topic.ERRORS, name, announcement.headers(Topic.ERRORS), announcement.error());
        }
        delivery.origin().acknowledge(transaction);
    }
}
