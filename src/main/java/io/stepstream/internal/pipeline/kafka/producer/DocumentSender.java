package io.stepstream.internal.pipeline.kafka.producer;

import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.StepHeaders;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Sends files unchanged to {@code step.in}, each in its own transaction. Concurrent calls run one after another. */
public final class DocumentSender implements Closeable {
    /** Multiplies a file's size for its timeout, because a sender's network may be slower than a worker's. */
    private static final int UPLOAD_TIME_FACTOR = 8;

    /** A committed file, and the id that its results will have. */
    public record Receipt(String id, Transaction.SentDocument sent) {}

    private final Cluster cluster;
    private final TransactionalPublisher publisher;
    private volatile boolean hasTopic;

    /** @param name becomes part of the transactional id, so no other running sender may have it */
    public DocumentSender(Cluster cluster, String name) {
        this.cluster = cluster;
        this.publisher = new TransactionalPublisher(cluster, "stepstream-" + name);
    }

    /** Sends a file. If an encoding is given, the worker reads the file in that code page instead of its own. */
    public Receipt send(Path file, String name, @Nullable Charset encoding) throws IOException {
        if (!hasTopic) {
            cluster.createTopics(List.of(Topic.IN));
            hasTopic = true;
        }
        Map<String, String> headers = encoding == null ? Map.of() : Map.of(StepHeaders.ENCODING, encoding.name());
        String id = UUID.randomUUID().toString();
        String format = Stepstream.detect(file).map(Format::toString).orElse(null);
        List<Transaction.SentDocument> sent = new ArrayList<>();
        publisher.transact(
                UPLOAD_TIME_FACTOR * Files.size(file),
                transaction -> sent.add(transaction.sendDocument(Topic.IN, id, name, format, headers, file)));
        return new Receipt(id, sent.get(0));
    }

    @Override
    public void close() {
        publisher.close();
    }
}
