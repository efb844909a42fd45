package io.stepstream.internal.pipeline.kafka.consumer;

import io.stepstream.Format;
import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.io.WriteErrors;
import io.stepstream.internal.batch.ResultFolder;
import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.LoggerFactory;

/**
 * Writes the documents on {@code step.converted} to a folder, from the topic's start, for {@code stepstream get}. A
 * file gets its final name only when it is complete.
 */
public final class DocumentReceiver {
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(200);

    /** Is notified of each document that was written or found damaged. */
    public interface Listener {
        void written(Path file);

        void damaged(String name, Finding damage);
    }

    private final Cluster cluster;
    private final Path outputFolder;
    private final Listener listener;
    private final Map<Integer, ChunkJoiner> joiners = new HashMap<>();
    private volatile boolean stopped;

    public DocumentReceiver(Cluster cluster, Path outputFolder, Listener listener) {
        this.cluster = cluster;
        this.outputFolder = outputFolder;
        this.listener = listener;
    }

    /** Reads to the topic's current end or, with {@code follow}, until {@link #stop} is called. */
    public void receive(boolean follow) throws IOException {
        cluster.requireAccess();
        try (Consumer<byte[], byte[]> consumer = cluster.clients().createConsumer()) {
            consumer.assign(partitions(consumer));
            ResultFolder results = new ResultFolder(outputFolder, file -> false);
            // The spool is inside the output folder, so that a finished file gets its name by an atomic move.
            Path spool = createSpool();
            try {
                read(consumer, follow, spool, results);
            } catch (IOException e) {
                throw WriteErrors.replaceFolder(spool, outputFolder, e);
            } finally {
                Utils.delete(spool.toFile());
            }
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    private Path createSpool() throws IOException {
        try {
            return Files.createTempDirectory(outputFolder, ".stepstream-");
        } catch (IOException e) {
            throw WriteErrors.inFolder(outputFolder, e);
        }
    }

    /** Makes {@link #receive} return soon. Any thread may call this. */
    public void stop() {
        stopped = true;
    }

    private List<TopicPartition> partitions(Consumer<byte[], byte[]> consumer) throws IOException {
        List<TopicPartition> partitions = consumer.partitionsFor(cluster.topicName(Topic.CONVERTED)).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new IOException(
                    "Kafka at " + cluster.brokers() + " has no topic " + cluster.topicName(Topic.CONVERTED)
                            + "; 'stepstream run' makes it, under the same --topic-prefix");
        }
        return partitions;
    }

    private void read(Consumer<byte[], byte[]> consumer, boolean follow, Path spool, ResultFolder results)
            throws IOException {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        while (!stopped && (follow || !hasReached(consumer, ends))) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL_TIMEOUT);
            for (ConsumerRecord<byte[], byte[]> record : records) {
                ChunkJoiner joiner = joiners.computeIfAbsent(
                        record.partition(), p -> new ChunkJoiner(spool, PartitionProgress.START));
                writeIfPresent(joiner.add(record), results);
                writeIfPresent(joiner.abandon(open -> false), results);
            }
            if (follow && records.isEmpty()) {
                assignNewPartitions(consumer);
            } else if (!follow && (records.isEmpty() || hasOpenDocuments())) {
                // This request reveals an outage. It also moves the end forward, so that open documents can finish.
                Map<TopicPartition, Long> now = consumer.endOffsets(consumer.assignment());
                ends = hasOpenDocuments() ? now : ends;
            }
        }
        for (ChunkJoiner joiner : joiners.values()) {
            while (!stopped && !joiner.progress().openOffsets().isEmpty()) {
                writeIfPresent(joiner.abandon(open -> true), results);
            }
        }
    }

    /** Adds partitions that were created since the start. The other partitions keep their positions. */
    private void assignNewPartitions(Consumer<byte[], byte[]> consumer) throws IOException {
        try {
            List<TopicPartition> now = partitions(consumer);
            if (now.size() > consumer.assignment().size()) {
                consumer.assign(now);
            }
        } catch (TimeoutException e) {
            LoggerFactory.getLogger(DocumentReceiver.class).debug("A follower waits for the end of an outage", e);
        }
    }

    private boolean hasOpenDocuments() {
        return joiners.values().stream()
                .anyMatch(joiner -> !joiner.progress().openOffsets().isEmpty());
    }

    private static boolean hasReached(Consumer<byte[], byte[]> consumer, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private void writeIfPresent(Optional<JoinedDocument> ended, ResultFolder results) throws IOException {
        if (ended.isEmpty()) {
            return;
        }
        try (JoinedDocument document = ended.get()) {
            Optional<Format> format = Arrays.stream(Format.values())
                    .filter(known -> known.toString().equals(document.format()))
                    .findFirst();
            if (document.damage() != null) {
                listener.damaged(document.name(), document.damage());
            } else if (format.isEmpty()) {
                String message = "step.format is '" + document.format() + "', which names no format";
                listener.damaged(
                        document.name(),
                        new Finding(Severity.ERROR, Finding.Kind.SYNTAX, "chunk.header", message, null, 0, 0));
            } else {
                Path file = results.fileFor(document.name(), format.get());
                WriteErrors.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.move(document.file(), file, StandardCopyOption.ATOMIC_MOVE);
                listener.written(file);
            }
        }
    }
}
