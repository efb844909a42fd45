package io.stepstream.camel;

import io.stepstream.internal.batch.ResultFolder;
import io.stepstream.internal.pipeline.kafka.StepHeaders;
import io.stepstream.internal.pipeline.source.OriginalFile;
import io.stepstream.internal.pipeline.worker.Delivery;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.camel.Exchange;
import org.apache.camel.Message;

/** Keeps a document's {@link Delivery} in a property of its Camel exchange, where each step finds it. */
final class Exchanges {
    private static final String PROPERTY = "stepstream.delivery";

    private Exchanges() {}

    static Optional<Delivery> findDelivery(Exchange exchange) {
        return Optional.ofNullable(exchange.getProperty(PROPERTY, Delivery.class));
    }

    /** Returns the delivery of an exchange that must have been through {@code step:convert}. */
    static Delivery requireDelivery(Exchange exchange) {
        return findDelivery(exchange).orElseThrow(Delivery::notConverted);
    }

    /** Attaches the delivery, and sets the headers with its id and its name. */
    static void attach(Exchange exchange, Delivery delivery) {
        exchange.setProperty(PROPERTY, delivery);
        exchange.getMessage().setHeader(StepHeaders.ID, delivery.id());
        exchange.getMessage().setHeader(StepHeaders.NAME, delivery.name());
    }

    /** Attaches the delivery, and makes the original file the body. */
    static void attach(Exchange exchange, Delivery delivery, Path original) {
        attach(exchange, delivery);
        delivery.measureInput(original);
        Message message = exchange.getMessage();
        // Not the Path itself: it is an Iterable, which some of Camel's steps would split into its names.
        message.setBody(new OriginalFile(original));
        message.setHeader(Exchange.FILE_NAME, ResultFolder.relativePath(delivery.name()));
    }
}
