package io.stepstream.cli;

import io.stepstream.kafka.Cluster;
import io.stepstream.kafka.EmbeddedBroker;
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

    Map<String, String> properties() throws IOException {
        return file == null ? Map.of() : Cluster.readProperties(file);
    }

    /** The brokers that the user named, by the option or else in the properties. */
    Optional<Cluster> named() throws IOException {
        Map<String, String> properties = properties();
        try {
            return Optional.ofNullable(brokers)
                    .or(() -> Cluster.brokersIn(properties))
                    .map(addresses -> Cluster.at(addresses, properties));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    Cluster cluster() throws IOException {
        return named().orElse(Cluster.at(EmbeddedBroker.DEFAULT_ADDRESS, properties()));
    }
}
