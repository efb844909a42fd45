package io.stepstream.internal.pipeline.kafka;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Creates a missing topic, or checks that an existing one can hold documents. */
final class TopicSetup {
    /** This is enough for several copies of the longest name, and for an event with all of its lists truncated. */
    static final int MIN_MESSAGE_LIMIT_BYTES = 64 << 10;

    private static final String CLEANUP_POLICY = "cleanup.policy";
    private static final Config UNKNOWN = new Config(List.of());

    private final Admin admin;
    private final TopicConfig topicConfig;
    private final Topic topic;
    private final String name;

    TopicSetup(Admin admin, TopicConfig topicConfig, Topic topic) {
        this.admin = admin;
        this.topicConfig = topicConfig;
        this.topic = topic;
        this.name = topicConfig.topicName(topic);
    }

    /**
     * Creates the topic, or only validates the request. Returns its {@code max.message.bytes} if this user may see it.
     */
    OptionalInt create(boolean validateOnly) throws ExecutionException, InterruptedException, KafkaSetupException {
        NewTopic wanted = new NewTopic(
                        name, Optional.of(topicConfig.partitions()), Optional.ofNullable(topicConfig.replication()))
                .configs(Map.of(CLEANUP_POLICY, "delete"));
        CreateTopicsResult result =
                admin.createTopics(List.of(wanted), new CreateTopicsOptions().validateOnly(validateOnly));
        try {
            result.all().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                // Another worker was quicker.
                return inspect();
            } else if (e.getCause() instanceof AuthorizationException) {
                throw new KafkaSetupException("the topic " + name + " is missing or hidden from this user, who may not"
                        + " create it; have it made, or check --topic-prefix and the ACLs in docs/kafka.md");
            } else if (e.getCause() instanceof ApiException refusal && !(refusal instanceof RetriableException)) {
                throw new KafkaSetupException("Kafka does not make the topic " + name + ": " + refusal.getMessage());
            }
            throw e;
        }
        return checkConfig(awaitIfVisible(result.config(name)));
    }

    /** Checks an existing topic. Returns its {@code max.message.bytes} if this user may see it. */
    OptionalInt inspect() throws ExecutionException, InterruptedException, KafkaSetupException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, name);
        return checkConfig(
                awaitIfVisible(admin.describeConfigs(List.of(resource)).all().thenApply(all -> all.get(resource))));
    }

    private static Config awaitIfVisible(KafkaFuture<Config> config) throws ExecutionException, InterruptedException {
        try {
            return config.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException
                    || e.getCause() instanceof UnknownTopicOrPartitionException) {
                return UNKNOWN;
            }
            throw e;
        }
    }

    private OptionalInt checkConfig(Config config) throws KafkaSetupException {
        if (topic.hasChunks() && value(config, CLEANUP_POLICY).orElse("").contains("compact")) {
            throw new KafkaSetupException(
                    "the topic " + name + " is compacted, which would delete all but the last chunk"
                            + " of each document; set its cleanup.policy to delete");
        }
        Optional<Integer> limit = value(config, "max.message.bytes").map(Integer::valueOf);
        if (limit.isPresent() && limit.get() < MIN_MESSAGE_LIMIT_BYTES) {
            throw new KafkaSetupException("the topic " + name + " takes records of only " + limit.get()
                    + " bytes; set its max.message.bytes to at least " + MIN_MESSAGE_LIMIT_BYTES);
        }
        return limit.map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    private static Optional<String> value(Config config, String name) {
        return Optional.ofNullable(config.get(name)).map(ConfigEntry::value);
    }
}
