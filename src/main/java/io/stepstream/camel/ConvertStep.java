package io.stepstream.camel;

import io.stepstream.Stepstream;
import io.stepstream.internal.base.io.WriteErrors;
import io.stepstream.internal.load.CodePages;
import io.stepstream.internal.pipeline.kafka.StepHeaders;
import io.stepstream.internal.pipeline.publication.DocumentStatus;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import io.stepstream.internal.pipeline.source.TopicRecord;
import io.stepstream.internal.pipeline.worker.Conversion;
import io.stepstream.internal.pipeline.worker.Delivery;
import io.stepstream.internal.pipeline.worker.SetupException;
import io.stepstream.internal.pipeline.worker.Worker;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.Message;
import org.apache.camel.Processor;
import org.apache.camel.WrappedFile;
import org.apache.camel.support.SynchronizationAdapter;
import org.apache.camel.util.IOHelper;

/** {@code step:convert}: reads and checks the body, spools the results, and says in headers how that went. */
final class ConvertStep implements Processor {
    private final Worker worker;
    private final Stepstream reading;
    private final OutputOptions outputs;

    ConvertStep(Worker worker, Stepstream reading, OutputOptions outputs) {
        this.worker = worker;
        this.reading = reading;
        this.outputs = outputs;
    }

    @Override
    public void process(Exchange exchange) throws IOException, InvalidPayloadException {
        Message message = exchange.getMessage();
        if (message.getBody() instanceof TopicRecord) {
            throw new SetupException("a route from step:topic needs step:join before step:convert");
        }
        Delivery delivery = Exchanges.findDelivery(exchange).orElseGet(() -> adopt(exchange));
        String name = header(message, StepHeaders.NAME, delivery.name());
        DocumentStatus damaged =
                delivery.origin().damage().map(DocumentStatus::unread).orElse(null);
        delivery.converted(damaged == null ? convert(message, delivery, name) : Conversion.rejected(name, damaged));

        DocumentStatus verdict = delivery.conversion().verdict();
        if (!delivery.origin().isFinal(verdict.rejected())) {
            delivery.giveBack();
            exchange.setRouteStop(true);
            return;
        }
        message.setHeader("step.status", verdict.status());
        message.setHeader("step.schema", verdict.schema());
        message.setHeader("step.valid", verdict.valid());
        message.setHeader("step.complete", verdict.complete());
        message.setHeader("step.errors", verdict.errors());
        message.setHeader("step.warnings", verdict.warnings());
    }

    private Conversion convert(Message message, Delivery delivery, String name)
            throws IOException, InvalidPayloadException {
        Stepstream stepstream = reading;
        String encoding = header(message, StepHeaders.ENCODING, "");
        try {
            stepstream = encoding.isEmpty() ? stepstream : stepstream.withEncoding(CodePages.named(encoding));
        } catch (IllegalArgumentException e) {
            return Conversion.rejected(
                    name, DocumentStatus.unread("input.encoding", StepHeaders.ENCODING + ": " + e.getMessage()));
        }
        Object body = message.getBody() instanceof WrappedFile<?> wrapped ? wrapped.getFile() : message.getBody();
        if (body instanceof File file) {
            return guarded(stepstream, file.toPath(), delivery, name);
        }
        Path copy = worker.data().spool().resolve(UUID.randomUUID().toString());
        try (InputStream in =
                body == null ? InputStream.nullInputStream() : message.getMandatoryBody(InputStream.class)) {
            try (OutputStream out = WriteErrors.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return guarded(stepstream, copy, delivery, name);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private Conversion guarded(Stepstream stepstream, Path file, Delivery delivery, String name) throws IOException {
        Path spool = worker.data().spool();
        return worker.crashGuard().convert(delivery, name, () -> Conversion.of(stepstream, file, name, outputs, spool));
    }

    /** Makes a delivery of a message from another component, which is itself responsible for trying again. */
    private static Delivery adopt(Exchange exchange) {
        Message message = exchange.getMessage();
        String id = header(message, StepHeaders.ID, UUID.randomUUID().toString());
        String fileName = header(message, Exchange.FILE_NAME, id);
        String name = header(message, StepHeaders.NAME, fileName);
        Map<String, Object> location = Map.of("route", String.valueOf(exchange.getFromRouteId()));
        Delivery delivery = new Delivery(id, name, rejected -> location);
        Exchanges.attach(exchange, delivery);
        exchange.getExchangeExtension().addOnCompletion(new SynchronizationAdapter() {
            @Override
            public void onDone(Exchange done) {
                IOHelper.close(delivery);
            }
        });
        return delivery;
    }

    private static String header(Message message, String name, String byDefault) {
        return Objects.requireNonNullElse(message.getHeader(name, String.class), byDefault);
    }
}
