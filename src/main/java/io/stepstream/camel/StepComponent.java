package io.stepstream.camel;

import io.stepstream.Check;
import io.stepstream.Stepstream;
import io.stepstream.internal.pipeline.kafka.ClientProperties;
import io.stepstream.internal.pipeline.kafka.TopicConfig;
import io.stepstream.internal.pipeline.publication.OutputOptions;
import io.stepstream.internal.pipeline.worker.SetupException;
import io.stepstream.internal.pipeline.worker.Worker;
import io.stepstream.internal.pipeline.worker.WorkerListener;
import io.stepstream.internal.pipeline.worker.WorkerSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.camel.Endpoint;
import org.apache.camel.support.DefaultComponent;
import org.jspecify.annotations.Nullable;

/**
 * The {@code step:} component. {@code stepstream run} sets it up from the command line; another Camel application
 * sets its properties, as {@code camel.component.step.brokers} and so on.
 */
public final class StepComponent extends DefaultComponent {
    private boolean ownsWorker;
    private @Nullable Worker worker;
    private @Nullable String brokers;
    private @Nullable String data;
    private @Nullable String kafkaConfig;
    private String topicPrefix = TopicConfig.DEFAULT.prefix();
    private @Nullable String group;
    private int partitions = TopicConfig.DEFAULT.partitions();
    private @Nullable Short replication;
    private Stepstream stepstream = Stepstream.create().withCheck(Check.RULES);

    /** Camel calls this when a route first uses a {@code step:} address. */
    public StepComponent() {}

    /** The brokers, as {@code HOST:PORT,...}. Required, unless the client properties name them. */
    public void setBrokers(String brokers) {
        this.brokers = brokers;
    }

    /** The folder for this application's spool and identity. Required. */
    public void setData(String data) {
        this.data = data;
    }

    /** A file of Kafka client properties. */
    public void setKafkaConfig(String kafkaConfig) {
        this.kafkaConfig = kafkaConfig;
    }

    /** What the topics' names begin with, in place of {@code step.}. */
    public void setTopicPrefix(String topicPrefix) {
        this.topicPrefix = topicPrefix;
    }

    /** The consumer group. By default the {@code group.id} of the client properties, or {@code stepstream}. */
    public void setGroup(String group) {
        this.group = group;
    }

    /** The number of partitions of each topic that has to be created. */
    public void setPartitions(int partitions) {
        this.partitions = partitions;
    }

    /** The replication factor of each topic that has to be created. By default that of the brokers. */
    public void setReplication(short replication) {
        this.replication = replication;
    }

    /** How documents are read and checked. By default the rules are checked, as by {@code run}. */
    public void setStepstream(Stepstream stepstream) {
        this.stepstream = stepstream;
    }

    @Override
    protected Endpoint createEndpoint(String uri, String remaining, Map<String, Object> parameters) {
        Map<String, String> options = new HashMap<>();
        parameters.forEach((name, value) -> options.put(name, String.valueOf(value)));
        parameters.clear();
        return new StepEndpoint(uri, this, remaining, options);
    }

    /** Returns the worker that {@code stepstream run} has put into the registry, or else one of this component's own. */
    synchronized Worker worker() throws IOException {
        if (worker == null) {
            worker = getCamelContext().getRegistry().findSingleByType(Worker.class);
        }
        if (worker == null) {
            WorkerSettings.Kafka kafka = kafkaSettings();
            if (kafka.brokers() == null || data == null) {
                throw new SetupException("the step component needs its properties 'brokers' and 'data'");
            }
            worker = Worker.open(
                    new WorkerSettings(
                            stepstream, Path.of(data), kafka, List.of(), null, null, OutputOptions.DEFAULT, false),
                    new WorkerListener() {});
            ownsWorker = true;
            worker.begin();
        }
        return worker;
    }

    private WorkerSettings.Kafka kafkaSettings() throws IOException {
        try {
            Map<String, String> properties =
                    kafkaConfig == null ? Map.of() : ClientProperties.read(Path.of(kafkaConfig));
            return new WorkerSettings.Kafka(
                    brokers != null
                            ? brokers
                            : ClientProperties.brokers(properties).orElse(null),
                    null,
                    properties,
                    new TopicConfig(
                            topicPrefix,
                            group != null ? group : ClientProperties.group(properties),
                            partitions,
                            replication));
        } catch (IllegalArgumentException e) {
            throw new SetupException("the step component: " + e.getMessage());
        }
    }

    @Override
    protected synchronized void doStop() throws Exception {
        if (ownsWorker && worker != null) {
            worker.close();
            worker = null;
        }
        super.doStop();
    }
}
