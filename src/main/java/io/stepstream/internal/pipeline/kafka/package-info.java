/** Connects to a Kafka cluster or starts a broker, and sets up the topics. */
@NullMarked
package io.stepstream.internal.pipeline.kafka;

import org.jspecify.annotations.NullMarked;
