package io.stepstream.camel;

import io.stepstream.Format;
import io.stepstream.Stepstream;
import io.stepstream.batch.Input;
import io.stepstream.kafka.Layout;
import io.stepstream.kafka.Topic;
import io.stepstream.web.HttpSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is asked to do. The {@code step:} endpoints take from here what their routes leave open.
 *
 * @param stepstream reads and checks the documents
 * @param data the worker's own folder
 * @param inputs the files for {@code step:files}
 * @param inbox the folder for {@code step:inbox}; null for the one in the data folder
 * @param out the folder for {@code step:write}; null for none
 * @param formats what {@code step:convert} makes
 * @param instances whether {@code step:convert} also makes a record of each instance
 * @param once whether the ways in end when they have nothing more
 * @param http null to leave out the routes that start from {@code platform-http:}
 */
public record Settings(
        Stepstream stepstream,
        Path data,
        Kafka kafka,
        List<Input> inputs,
        @Nullable Path inbox,
        @Nullable Path out,
        List<Format> formats,
        boolean instances,
        boolean once,
        @Nullable HttpSettings http) {

    public static final List<Format> DEFAULT_FORMATS = List.of(Format.P21, Format.XML, Format.JSON);

    /** The topics that the worker needs. */
    public List<Topic> topics() {
        return Stream.of(Topic.values())
                .filter(topic -> instances || topic != Topic.INSTANCES)
                .toList();
    }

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
