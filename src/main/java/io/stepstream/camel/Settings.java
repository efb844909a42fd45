package io.stepstream.camel;

import io.stepstream.Stepstream;
import io.stepstream.batch.Input;
import io.stepstream.kafka.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is asked to do. The {@code step:} endpoints take from here what their routes leave open.
 *
 * @param stepstream reads and checks the documents
 * @param data the worker's own folder
 * @param inputs the files for {@code step:files}
 * @param inbox the folder for {@code step:inbox}; null for the one in the data folder
 * @param out the folder for {@code step:write}; null for none
 * @param outputs what {@code step:convert} makes
 * @param once whether the ways in end when they have nothing more
 */
public record Settings(
        Stepstream stepstream,
        Path data,
        Kafka kafka,
        List<Input> inputs,
        @Nullable Path inbox,
        @Nullable Path out,
        OutputOptions outputs,
        boolean once) {
    /**
     * Which Kafka to use.
     *
     * @param brokers null for a broker in this process
     * @param port that broker's port; null for the usual one or, where that is taken, a free one
     * @param properties for all clients
     */
    public record Kafka(
            @Nullable String brokers, @Nullable Integer port, Map<String, String> properties, Layout layout) {
        /** Leaves out the properties, which may hold passwords. */
        @Override
        public String toString() {
            return "Kafka[brokers=" + brokers + ", port=" + port + "]";
        }
    }
}
