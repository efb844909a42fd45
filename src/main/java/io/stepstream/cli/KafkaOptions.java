package io.stepstream.cli;

import io.stepstream.internal.pipeline.kafka.ClientProperties;
import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.EmbeddedBroker;
import io.stepstream.internal.pipeline.kafka.TopicConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that talk to Kafka. */
final class KafkaOptions {
    @Option(
            names = "--brokers",
            paramLabel = "HOST:PORT",
            description = "Kafka brokers, separated by commas. Without it, 'run' starts a broker of its own, and"
                    + " 'send' and 'get' look for that one at " + EmbeddedBroker.DEFAULT_ADDRESS + ".")
    private @Nullable String brokers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client properties, such as those for TLS and SASL.")
    private @Nullable Path file;

    @Option(
            names = "--topic-prefix",
            paramLabel = "TEXT",
            description = "What the topics' names begin with: acme gives acme.in and so on. Default: step.")
    private String prefix = TopicConfig.DEFAULT.prefix();

    private @Nullable Map<String, String> properties;

    /** Returns the properties of {@code --kafka-config}. The file is read only once, because it may be a pipe. */
    Map<String, String> properties() throws IOException {
        if (properties == null) {
            try {
                properties = file == null ? Map.of() : ClientProperties.read(file);
            } catch (IllegalArgumentException e) {
                throw new UsageException(String.valueOf(e.getMessage()));
            }
        }
        return properties;
    }

    /** Returns the brokers from {@code --brokers}, or else those from the properties. */
    Optional<String> brokers() throws IOException {
        return brokers != null ? Optional.of(brokers) : ClientProperties.brokers(properties());
    }

    Cluster cluster(TopicOptions topics, @Nullable String group) throws IOException {
        try {
            String groupId = group != null ? group : ClientProperties.group(properties());
            return Cluster.at(brokers().orElse(EmbeddedBroker.DEFAULT_ADDRESS), properties())
                    .withTopicConfig(new TopicConfig(prefix, groupId, topics.partitions, topics.replication));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
