package io.stepstream.internal.pipeline.kafka;

import org.jspecify.annotations.Nullable;

/**
 * The names of a pipeline's topics and consumer group, and the settings for topics that must be created. The
 * constructor throws an {@link IllegalArgumentException} for values that Kafka would refuse.
 *
 * @param prefix what the name of each topic begins with; a dot is added unless it ends in a dot, hyphen or underscore
 * @param group the consumer group of the workers
 * @param replication null for the brokers' default
 */
public record TopicConfig(
        String prefix,
        String group,
        int partitions,
        @Nullable Short replication) {
    public static final TopicConfig DEFAULT = new TopicConfig("step.", "stepstream", 6, null);

    public TopicConfig {
        if (!prefix.matches("[A-Za-z0-9._-]{1,200}")) {
            throw new IllegalArgumentException("a topic prefix has 1 to 200 ASCII letters, digits, dots, hyphens and"
                    + " underscores, so it cannot be '" + prefix + "'");
        }
        if (group.isBlank()) {
            throw new IllegalArgumentException("the consumer group needs a name");
        }
        if (partitions < 1) {
            throw new IllegalArgumentException("a topic has at least 1 partition, not " + partitions);
        }
        if (replication != null && replication < 1) {
            throw new IllegalArgumentException("the replication is at least 1, not " + replication);
        }
        prefix = prefix.matches(".*[._-]") ? prefix : prefix + ".";
    }

    String topicName(Topic topic) {
        return prefix + topic.suffix();
    }
}
