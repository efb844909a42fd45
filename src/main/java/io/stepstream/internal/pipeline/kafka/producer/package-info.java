/** Sends documents to Kafka in chunks, within transactions. */
@NullMarked
package io.stepstream.internal.pipeline.kafka.producer;

import org.jspecify.annotations.NullMarked;
