/**
 * Documents on Kafka: the topics, chunks and their headers, transactions, and the broker that runs in process. It
 * moves bytes and knows nothing of what they say. Internal.
 */
@NullMarked
package io.stepstream.kafka;

import org.jspecify.annotations.NullMarked;
