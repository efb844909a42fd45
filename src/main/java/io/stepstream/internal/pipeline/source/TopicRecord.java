package io.stepstream.internal.pipeline.source;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.pipeline.kafka.consumer.GroupReader;
import io.stepstream.internal.pipeline.kafka.consumer.JoinedDocument;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import io.stepstream.internal.pipeline.worker.CrashCounter;
import io.stepstream.internal.pipeline.worker.Delivery;
import io.stepstream.internal.pipeline.worker.Origin;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The body of an exchange between {@code step:topic} and {@code step:join}: one record of {@code step.in}. */
public final class TopicRecord implements Closeable {
    private final GroupReader.PollResult arrival;
    private boolean joined;
    private @Nullable JoinedDocument document;
    private @Nullable Delivery delivery;

    TopicRecord(GroupReader.PollResult arrival) {
        this.arrival = arrival;
    }

    /** Adds the record to its document. Returns the document if that is now whole, and then it has a delivery. */
    public Optional<JoinedDocument> join() throws IOException {
        document = arrival.join().orElse(null);
        joined = true;
        if (document != null) {
            delivery = new Delivery(document.id(), document.name(), new TopicOrigin(arrival, document));
        }
        return Optional.ofNullable(document);
    }

    boolean isJoined() {
        return joined;
    }

    /** The document that this record ended, if it ended one. */
    public Optional<Delivery> delivery() {
        return Optional.ofNullable(delivery);
    }

    @Override
    public void close() throws IOException {
        if (delivery != null) {
            delivery.close();
        }
        if (document != null) {
            document.close();
        }
    }

    private record TopicOrigin(GroupReader.PollResult last, JoinedDocument document) implements Origin, CrashCounter {
        @Override
        public Map<String, Object> location(boolean rejected) {
            Map<String, Object> location = new LinkedHashMap<>();
            location.put("topic", document.place().topic());
            location.put("partition", document.place().partition());
            location.put("offset", document.place().offset());
            location.put("last_offset", document.place().lastOffset());
            return location;
        }

        @Override
        public Optional<Finding> damage() {
            return Optional.ofNullable(document.damage());
        }

        @Override
        public Optional<CrashCounter> tally() {
            return Optional.of(this);
        }

        @Override
        public int read() {
            return last.deaths();
        }

        @Override
        public void write(int deaths) throws IOException {
            last.noteDeaths(document, deaths);
        }

        @Override
        public void acknowledge(Transaction transaction) {
            last.acknowledge(transaction);
        }
    }
}
