package io.stepstream.internal.pipeline.kafka.consumer;

import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code step.in} as one member of a consumer group. Not thread-safe.
 *
 * <p>The group's offset moves past a document only in the transaction that holds its results. So after a crash or a
 * rebalance, the partition's next owner reads the unfinished documents again from their first chunks.
 */
public final class GroupReader implements Closeable {
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(200);
    private static final Duration END_OFFSET_REFRESH_INTERVAL = Duration.ofSeconds(2);
    private static final Duration COMMIT_TIMEOUT = Duration.ofSeconds(10);

    private interface JoinAction {
        Optional<JoinedDocument> join() throws IOException;
    }

    /** The result of a poll: one record, or an open document whose remaining chunks are no longer awaited. */
    public final class PollResult {
        private final TopicPartition partition;
        private final ConsumerGroupMetadata group;
        private final ChunkJoiner joiner;
        private final JoinAction joinAction;
        private @Nullable PartitionProgress pendingCommit;

        private PollResult(
                TopicPartition partition, ConsumerGroupMetadata group, ChunkJoiner joiner, JoinAction joinAction) {
            this.partition = partition;
            this.group = group;
            this.joiner = joiner;
            this.joinAction = joinAction;
        }

        /** Adds the record to its document, and returns the document if it has now ended. Call this only once. */
        public Optional<JoinedDocument> join() throws IOException {
            return joinAction.join();
        }

        /** Returns how many workers have crashed on the joined document, according to the committed offset. */
        public int crashCount() {
            return joiner.crashCount();
        }

        /** Commits a crash count in the offset's metadata. The offset itself stays before the document. */
        public void storeCrashCount(JoinedDocument document, int crashCount) throws IOException {
            try {
                pendingCommit = joiner.progressBefore(document, crashCount);
                commitPending();
            } catch (KafkaException e) {
                throw cluster.translateError(e);
            }
        }

        private void commitPending() {
            if (pendingCommit != null) {
                consumer.commitSync(Map.of(partition, pendingCommit.toOffset()), COMMIT_TIMEOUT);
                pendingCommit = null;
            }
        }

        /** Moves the group past the joined document. The broker refuses that if the partition has been reassigned. */
        public void acknowledge(Transaction transaction) {
            // A commit of the crash count that is still in flight could arrive later and move the offset back.
            commitPending();
            transaction.sendOffset(partition, joiner.progress().toOffset(), group);
        }
    }

    private final Cluster cluster;
    private final Path spool;
    private final Duration chunkTimeout;
    private final Consumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, ChunkJoiner> joiners = new HashMap<>();
    private final Map<TopicPartition, Long> positionsBeforeRewind = new HashMap<>();
    private Map<TopicPartition, Long> endOffsets = Map.of();
    private Instant endOffsetsRefreshedAt = Instant.EPOCH;
    private boolean assigned;

    /** @param chunkTimeout how long to wait for a document's next chunk */
    public GroupReader(Cluster cluster, String group, String member, Path spool, Duration chunkTimeout)
            throws IOException {
        this.cluster = cluster;
        this.spool = spool;
        this.chunkTimeout = chunkTimeout;
        try {
            consumer = cluster.clients().createGroupConsumer(group, member);
            consumer.subscribe(List.of(cluster.topicName(Topic.IN)), new RebalanceListener());
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Returns the end offset of each partition that holds records. */
    public Map<TopicPartition, Long> fetchBacklog() throws IOException {
        try {
            List<TopicPartition> partitions = consumer.partitionsFor(cluster.topicName(Topic.IN)).stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            Map<TopicPartition, Long> backlog = new HashMap<>(consumer.endOffsets(partitions));
            consumer.beginningOffsets(partitions).forEach(backlog::remove);
            return backlog;
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Returns whether this member has reached the given end offsets on all of its partitions. */
    public boolean hasRead(Map<TopicPartition, Long> backlog) throws IOException {
        try {
            return backlog.isEmpty()
                    || (assigned && consumer.assignment().stream().allMatch(own -> hasReached(own, backlog)));
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Returns an abandoned document if there is one. Otherwise it waits briefly for the next record. */
    public Optional<PollResult> poll() throws IOException {
        try {
            refreshEndOffsets();
            Instant limit = Instant.now().minus(chunkTimeout);
            for (TopicPartition partition : joiners.keySet()) {
                Optional<PollResult> abandoned =
                        abandon(partition, open -> open.lastRead().isBefore(limit));
                if (abandoned.isPresent()) {
                    return abandoned;
                }
            }
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL_TIMEOUT)) {
                TopicPartition partition = new TopicPartition(record.topic(), record.partition());
                ChunkJoiner joiner = joiners.computeIfAbsent(partition, this::createJoiner);
                return Optional.of(
                        new PollResult(partition, consumer.groupMetadata(), joiner, () -> joiner.add(record)));
            }
            return Optional.empty();
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /**
     * Returns an open document whose latest chunk was sent longer ago than the timeout. This is for a run with
     * {@code --once}, which does not stay to wait for the timeout.
     */
    public Optional<PollResult> pollStale() throws IOException {
        Instant limit = Instant.now().minus(chunkTimeout);
        try {
            endOffsets = consumer.endOffsets(consumer.assignment());
            return joiners.keySet().stream()
                    .flatMap(partition ->
                            abandon(partition, open -> open.lastSent().isBefore(limit)).stream())
                    .findFirst();
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Returns how many records wait on this member's partitions, as of the last poll. */
    public long lag() {
        return consumer.assignment().stream()
                .mapToLong(partition -> consumer.currentLag(partition).orElse(0))
                .sum();
    }

    /** Returns how many documents are waiting for more chunks. */
    public int openDocumentCount() {
        return joiners.values().stream()
                .mapToInt(joiner -> joiner.progress().openOffsets().size())
                .sum();
    }

    /** Seeks back to the committed offsets, so that all uncommitted records are read again. */
    public void rewind() throws IOException {
        try {
            Set<TopicPartition> partitions = consumer.assignment();
            Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(partitions);
            joiners.forEach(
                    (partition, joiner) -> positionsBeforeRewind.merge(partition, joiner.nextOffset(), Math::max));
            closeJoiners(partitions);
            for (TopicPartition partition : partitions) {
                OffsetAndMetadata offset = committed.get(partition);
                if (offset == null) {
                    consumer.seekToBeginning(List.of(partition));
                } else {
                    consumer.seek(partition, offset);
                }
            }
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Returns whether the reader is still behind the position that it had before a {@link #rewind}. */
    public boolean isRereading() throws IOException {
        try {
            positionsBeforeRewind.keySet().retainAll(consumer.assignment());
            positionsBeforeRewind.entrySet().removeIf(read -> consumer.position(read.getKey()) >= read.getValue());
            return !positionsBeforeRewind.isEmpty();
        } catch (KafkaException e) {
            throw cluster.translateError(e);
        }
    }

    /** Fetches the end offsets at intervals. Unlike a poll, this request fails during an outage, and so reveals it. */
    private void refreshEndOffsets() throws IOException {
        if (endOffsetsRefreshedAt.plus(END_OFFSET_REFRESH_INTERVAL).isBefore(Instant.now())) {
            if (consumer.assignment().isEmpty()) {
                cluster.requireListener();
            }
            endOffsets = consumer.endOffsets(consumer.assignment());
            endOffsetsRefreshedAt = Instant.now();
        }
    }

    /** A document is overdue only once its partition is read to the end, as its next chunk may still be unread. */
    private Optional<PollResult> abandon(TopicPartition partition, Predicate<PartialDocument> isOverdue) {
        ChunkJoiner joiner = joiners.computeIfAbsent(partition, this::createJoiner);
        return joiner.abandon(open ->
                        isOverdue.test(open) && endOffsets.containsKey(partition) && hasReached(partition, endOffsets))
                .map(joined -> new PollResult(partition, consumer.groupMetadata(), joiner, () -> Optional.of(joined)));
    }

    private boolean hasReached(TopicPartition partition, Map<TopicPartition, Long> offsets) {
        return consumer.position(partition) >= offsets.getOrDefault(partition, 0L);
    }

    private ChunkJoiner createJoiner(TopicPartition partition) {
        return new ChunkJoiner(
                spool,
                PartitionProgress.of(consumer.committed(Set.of(partition)).get(partition)));
    }

    private void closeJoiners(Collection<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            Utils.closeQuietly(joiners.remove(partition), "the spooled chunks of " + partition);
        }
    }

    /** Leaves the group, which a static member does not do by itself, so that others take over at once. */
    @Override
    public void close() {
        consumer.close(CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)
                .withTimeout(Duration.ofSeconds(2)));
        closeJoiners(List.copyOf(joiners.keySet()));
    }

    private final class RebalanceListener implements ConsumerRebalanceListener {
        @Override
        public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
            assigned = false;
            closeJoiners(partitions);
        }

        @Override
        public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
            assigned = true;
        }
    }
}
