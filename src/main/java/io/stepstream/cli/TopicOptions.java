package io.stepstream.cli;

import io.stepstream.internal.pipeline.kafka.TopicConfig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that create topics. */
final class TopicOptions {
    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "The partitions of each topic that has to be made. Default: 6.")
    int partitions = TopicConfig.DEFAULT.partitions();

    @Option(
            names = "--replication",
            paramLabel = "N",
            description = "The copies of each topic that has to be made. Default: the brokers' own.")
    @Nullable
    Short replication;
}
