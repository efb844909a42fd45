package io.stepstream.internal.pipeline.worker;

import io.stepstream.Stepstream;
import io.stepstream.internal.batch.InputFile;
import io.stepstream.internal.pipeline.kafka.TopicConfig;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A worker's settings. They are the defaults for options that a route's {@code step:} endpoints do not set.
 *
 * @param stepstream reads and checks the documents
 * @param data the worker's own folder
 * @param inputs the files for {@code step:files}
 * @param inbox the folder for {@code step:inbox}; null for the one in the data folder
 * @param out the folder for {@code step:write}; null for none
 * @param outputs what {@code step:convert} creates
 * @param once whether the sources end when they have no more input
 */
public record WorkerSettings(
        Stepstream stepstream,
        Path data,
        Kafka kafka,
        List<InputFile> inputs,
        @Nullable Path inbox,
        @Nullable Path out,
        OutputOptions outputs,
        boolean once) {
    /**
     * Which Kafka to use.
     *
     * @param brokers null for a broker in this process
     * @param port that broker's port; null for the default one or, if that is taken, a free one
     * @param properties for all clients
     */
    public record Kafka(
            @Nullable String brokers, @Nullable Integer port, Map<String, String> properties, TopicConfig topicConfig) {
        /** Leaves out the properties, which may hold passwords. */
        @Override
        public String toString() {
            return "Kafka[brokers=" + brokers + ", port=" + port + "]";
        }
    }
}
