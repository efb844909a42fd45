package io.stepstream.internal.pipeline.publication;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.Document;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** {@code step.converted}: the document in each requested format. The event lists them as {@code outputs}. */
final class ConvertedPublication implements Publication {
    @Override
    public Topic topic() {
        return Topic.CONVERTED;
    }

    @Override
    public Optional<Payload> spool(Document document, OutputOptions options, ResultFiles files) throws IOException {
        for (Format format : options.formats()) {
            files.convert(document, format);
        }
        Map<Format, Path> documents = files.converted(options.formats());
        return Optional.of((transaction, id, name) -> send(documents, transaction, id, name));
    }

    private Receipt send(Map<Format, Path> documents, Transaction transaction, String id, String name)
            throws IOException {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        ArrayNode outputs = fields.putArray("outputs");
        StringJoiner formats = new StringJoiner(" ", " (", ")");
        for (Map.Entry<Format, Path> document : documents.entrySet()) {
            String format = document.getKey().toString();
            Transaction.SentDocument sent = transaction.sendDocument(topic(), id, name, format, document.getValue());
            outputs.addObject()
                    .put("format", format)
                    .put("topic", sent.topic())
                    .put("partition", sent.partition())
                    .put("offset", sent.offset())
                    .put("chunks", sent.chunks())
                    .put("bytes", sent.bytes())
                    .put("sha256", sent.sha256());
            formats.add(format);
        }
        return new Receipt(transaction.topicName(topic()) + formats, fields);
    }
}
