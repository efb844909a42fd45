package io.stepstream.internal.pipeline.worker;

import io.stepstream.diagnostic.Finding;
import io.stepstream.internal.pipeline.kafka.producer.Transaction;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** What the steps need to know about the place that a document came from. */
public interface Origin {
    /** Where a person finds the original once it is dealt with, as the fields of {@code original} in an event. */
    Map<String, Object> location(boolean rejected);

    /** Why the bytes are not the document that was sent, where that is known before they are read. */
    default Optional<Finding> damage() {
        return Optional.empty();
    }

    /** Its tally, where the origin keeps one that all workers share. */
    default Optional<CrashCounter> crashCounter() {
        return Optional.empty();
    }

    /** Asked after reading: whether that was all of the document, and not a file that is still being written. */
    default boolean isComplete(boolean rejected) throws IOException {
        return true;
    }

    /** Adds to the transaction of the results whatever marks the input as dealt with. */
    default void acknowledge(Transaction transaction) {}
}
