package io.stepstream.internal.pipeline.publication;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * {@code step.instances}: one record for each instance (a numbered entity of the file), holding its JSON Lines line.
 */
public final class InstancesPublication implements Publication {
    public static final Topic TOPIC = Topic.chunked("instances");

    @Override
    public Topic topic() {
        return TOPIC;
    }

    @Override
    public boolean isRequested(OutputOptions options) {
        return options.instances();
    }

    @Override
    public Optional<Payload> spool(Document document, OutputOptions options, ResultFiles files) throws IOException {
        if (document.report().instances() == 0) {
            return Optional.empty();
        }
        Path lines = files.convert(document, Format.JSONL);
        return Optional.of((transaction, id, name) -> receipt(transaction.sendInstances(TOPIC, id, name, lines)));
    }

    private static Receipt receipt(Transaction.SentInstances sent) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        fields.putObject("instances")
                .put("topic", sent.topic())
                .put("partition", sent.partition())
                .put("offset", sent.offset())
                .put("count", sent.count())
                .put("records", sent.records());
        return new Receipt(sent.topic(), fields);
    }
}
