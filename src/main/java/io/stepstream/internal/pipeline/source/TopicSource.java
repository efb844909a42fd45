package io.stepstream.internal.pipeline.source;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.consumer.GroupReader;
import io.stepstream.internal.pipeline.worker.DataFolder;
import io.stepstream.internal.pipeline.worker.Delivery;
import io.stepstream.internal.pipeline.worker.DocumentSource;
import io.stepstream.internal.pipeline.worker.Worker;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** {@code step:topic}: the records of {@code step.in}. After any failure it goes back to what is committed. */
public final class TopicSource implements DocumentSource {
    private final Worker worker;
    private final String group;
    private final Duration patience;
    private @Nullable GroupReader reader;
    private @Nullable Map<TopicPartition, Long> backlog;
    private boolean mustRewind;

    public TopicSource(Worker worker, String group, Duration patience) {
        this.worker = worker;
        this.group = group;
        this.patience = patience;
    }

    @Override
    public State advance(Route route) throws IOException {
        GroupReader records = reader();
        boolean atEnd = worker.settings().once() && records.hasRead(backlog(records));
        Optional<GroupReader.PollResult> arrival = atEnd ? records.nextStale() : records.next();
        worker.noteLag(records.lag());
        if (arrival.isPresent()) {
            deliver(arrival.get(), route);
        } else if (atEnd) {
            tellOfUnfinished(records.unfinished());
            return State.DRAINED;
        }
        mustRewind = false;
        return State.BUSY;
    }

    @Override
    public boolean isCatchingUp() throws IOException {
        return reader != null && reader.isRereading();
    }

    /** The reader, which counts as astray from here until the step has ended well. */
    private GroupReader reader() throws IOException {
        if (reader == null) {
            worker.connect();
            DataFolder data = worker.data();
            reader = new GroupReader(worker.cluster(), group, data.workerId(), data.spool(), patience);
        } else if (mustRewind) {
            // The committed offsets are known only when the transaction that failed has been ended.
            worker.connect();
            reader.rewind();
        }
        mustRewind = true;
        return reader;
    }

    private Map<TopicPartition, Long> backlog(GroupReader records) throws IOException {
        if (backlog == null) {
            backlog = records.backlog();
        }
        return backlog;
    }

    private void deliver(GroupReader.PollResult arrival, Route route) throws IOException {
        try (TopicRecord record = new TopicRecord(arrival)) {
            Optional<Exception> failure = route.run(record);
            Delivery delivery = record.delivery().orElse(null);
            if (delivery == null) {
                Delivery.raise(failure);
                if (!record.isJoined()) {
                    throw new IOException(
                            "a record of " + worker.cluster().name(Topic.IN) + " did not get through step:join");
                }
            } else if (delivery.isDone(failure)) {
                if (!delivery.isPublished()) {
                    worker.connect().transact(0, arrival::acknowledge);
                }
                worker.finished(delivery);
            }
        }
    }

    private void tellOfUnfinished(int documents) {
        if (documents > 0) {
            worker.listener()
                    .notice(Messages.count(documents, "document") + " on "
                            + worker.cluster().name(Topic.IN) + " left for a later run: not all chunks have come yet");
        }
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }
}
