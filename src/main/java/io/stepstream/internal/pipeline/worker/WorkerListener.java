package io.stepstream.internal.pipeline.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Is notified of what the pipeline's operator should know. It is called from several threads. */
public interface WorkerListener {
    /** The routes are about to take their first documents. */
    default void ready(String brokers, List<Path> inboxes, Optional<String> url) {}

    /** An input has been processed, and will not be retried. */
    default void finished(Outcome outcome) {}

    /** Something happened that concerns no single document, such as an outage. */
    default void notice(String message) {}
}
