package io.stepstream.kafka;

import org.jspecify.annotations.Nullable;

/**
 * What a pipeline is called on its cluster, and how its missing topics are made.
 *
 * @param prefix what the name of each topic begins with
 * @param group the consumer group of the workers
 * @param replication null for the brokers' default
 */
public record Layout(
        String prefix,
        String group,
        int partitions,
        @Nullable Short replication) {
    public static final Layout DEFAULT = new Layout("step.", "stepstream", 6, null);
}
