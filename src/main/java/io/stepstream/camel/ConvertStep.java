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

/** {@code step:convert}: reads and checks the body, spools the results, and sets headers with the status. */
final class ConvertStep implements Processor {
    private final Worker worker;
    private final Stepstream baseStepstream;
    private final OutputOptions outputs;

    ConvertStep(Worker worker, Stepstream baseStepstream, OutputOptions outputs) {
        this.worker = worker;
        this.baseStepstream = baseStepstream;
        this.outputs = outputs;
    }

    @Override
    public void process(Exchange exchange) throws IOException, InvalidPayloadException {
        Message message = exchange.getMessage();
        if (message.getBody() instanceof TopicRecord) {
            throw new SetupException("a route from step:topic needs step:join before step:convert");
        }
        Delivery delivery = Exchanges.findDelivery(exchange).orElseGet(() -> createDelivery(exchange));
        String name = header(message, StepHeaders.NAME, delivery.name());
        DocumentStatus damaged =
                delivery.origin().damage().map(DocumentStatus::unreadable).orElse(null);
        delivery.setConversion(damaged == null ? convert(message, delivery, name) : Conversion.rejected(name, damaged));

        DocumentStatus status = delivery.conversion().status();
        if (!delivery.origin().isComplete(status.rejected())) {
            delivery.defer();
            exchange.setRouteStop(true);
            return;
        }
        message.setHeader("step.status", status.label());
        message.setHeader("step.schema", status.schema());
        message.setHeader("step.valid", status.valid());
        message.setHeader("step.complete", status.complete());
        message.setHeader("step.errors", status.errors());
        message.setHeader("step.warnings", status.warnings());
    }

    private Conversion convert(Message message, Delivery delivery, String name)
            throws IOException, InvalidPayloadException {
        Stepstream stepstream = baseStepstream;
        String encoding = header(message, StepHeaders.ENCODING, "");
        try {
            stepstream = encoding.isEmpty() ? stepstream : stepstream.withEncoding(CodePages.forName(encoding));
        } catch (IllegalArgumentException e) {
            return Conversion.rejected(
                    name, DocumentStatus.unreadable("input.encoding", StepHeaders.ENCODING + ": " + e.getMessage()));
        }
        Object body = message.getBody() instanceof WrappedFile<?> wrapped ? wrapped.getFile() : message.getBody();
        if (body instanceof File file) {
            return convertGuarded(stepstream, file.toPath(), delivery, name);
        }
        Path copy = worker.data().spool().resolve(UUID.randomUUID().toString());
        try (InputStream in =
                body == null ? InputStream.nullInputStream() : message.getMandatoryBody(InputStream.class)) {
            try (OutputStream out = WriteErrors.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return convertGuarded(stepstream, copy, delivery, name);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private Conversion convertGuarded(Stepstream stepstream, Path file, Delivery delivery, String name)
            throws IOException {
        Path spool = worker.data().spool();
        return worker.crashGuard().convert(delivery, name, () -> Conversion.of(stepstream, file, name, outputs, spool));
    }

    /** Creates a delivery for a message from another Camel component. That component is responsible for retries. */
    private static Delivery createDelivery(Exchange exchange) {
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

    private static String header(Message message, String name, String defaultValue) {
        return Objects.requireNonNullElse(message.getHeader(name, String.class), defaultValue);
    }
}
