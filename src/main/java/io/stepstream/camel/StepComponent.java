package io.stepstream.camel;

import io.stepstream.Check;
import io.stepstream.Stepstream;
import io.stepstream.kafka.Cluster;
import io.stepstream.kafka.Layout;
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
    private final boolean ownsWorker;
    private @Nullable Worker worker;
    private @Nullable String brokers;
    private @Nullable String data;
    private @Nullable String kafkaConfig;
    private Stepstream stepstream = Stepstream.create().withCheck(Check.RULES);

    public StepComponent() {
        ownsWorker = true;
    }

    StepComponent(Worker worker) {
        this.ownsWorker = false;
        this.worker = worker;
    }

    /** The brokers, as {@code HOST:PORT,...}. Required. */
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

    synchronized Worker worker() throws IOException {
        if (worker == null) {
            if (brokers == null || data == null) {
                throw new SetupException("the step component needs its properties 'brokers' and 'data'");
            }
            Map<String, String> properties =
                    kafkaConfig == null ? Map.of() : Cluster.readProperties(Path.of(kafkaConfig));
            Settings.Kafka kafka = new Settings.Kafka(brokers, null, properties, Layout.DEFAULT);
            worker = Worker.open(
                    new Settings(
                            stepstream, Path.of(data), kafka, List.of(), null, null, Settings.DEFAULT_FORMATS, false),
                    new Listener() {});
            worker.begin();
        }
        return worker;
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
