package io.stepstream.internal.pipeline.kafka;

import java.io.IOException;

/** A fault that does not pass by itself: somebody has to change a setting, a permission or a topic. */
final class KafkaSetupException extends IOException {
    private static final long serialVersionUID = 1L;

    /** It has no cause, as Kafka's exceptions may quote the client properties. */
    KafkaSetupException(String message) {
        super(message);
    }
}
