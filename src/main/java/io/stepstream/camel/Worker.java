package io.stepstream.camel;

import io.stepstream.Stepstream;
import io.stepstream.kafka.Cluster;
import io.stepstream.kafka.EmbeddedBroker;
import io.stepstream.kafka.Publisher;
import io.stepstream.web.Metrics;
import io.stepstream.web.Server;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/** What the endpoints of one process share: the data folder, the way to Kafka, and the broker if it is our own. */
final class Worker implements Closeable {
    private final Settings settings;
    private final Listener listener;
    private final DataFolder data;
    private final @Nullable EmbeddedBroker broker;
    private final Cluster cluster;
    private final Publisher publisher;
    private final Stepstream stepstream;
    private final Faults faults;
    private final CrashGuard crashGuard;
    private volatile @Nullable Metrics metrics;
    private volatile long lag;
    private volatile boolean hasTopics;
    private volatile boolean begun;

    private Worker(Settings settings, Listener listener, DataFolder data) throws IOException {
        this.settings = settings;
        this.listener = listener;
        this.data = data;
        crashGuard = new CrashGuard(data.suspects(), listener);
        String brokers = settings.kafka().brokers();
        if (brokers == null) {
            EmbeddedBroker.beforeHalt(this::brokerFailed);
            broker = EmbeddedBroker.start(
                    data.broker(), brokerPort(settings.kafka().port(), listener));
            brokers = broker.address();
        } else {
            broker = null;
        }
        cluster = Cluster.at(brokers, settings.kafka().properties())
                .with(settings.kafka().layout());
        publisher = new Publisher(cluster, "stepstream-" + data.workerId());
        stepstream = settings.stepstream().withTemporaryFolder(data.spool());
        faults = new Faults(listener, settings.once());
    }

    static Worker open(Settings settings, Listener listener) throws IOException {
        DataFolder data = DataFolder.open(settings.data());
        try {
            return new Worker(settings, listener, data);
        } catch (IOException | RuntimeException e) {
            Utils.closeQuietly(data, "data folder");
            throw e;
        }
    }

    private void brokerFailed() {
        listener.notice("the broker cannot go on; is the disk of " + data.broker()
                + " full? The inputs stay where they are, for the next start");
        crashGuard.standDown();
    }

    private static int brokerPort(@Nullable Integer asked, Listener listener) {
        if (asked != null) {
            return asked;
        }
        if (EmbeddedBroker.isFree(EmbeddedBroker.DEFAULT_PORT)) {
            return EmbeddedBroker.DEFAULT_PORT;
        }
        listener.notice("port " + EmbeddedBroker.DEFAULT_PORT
                + " is taken, so the broker listens on a free one; give 'send' and 'get' its address as --brokers");
        return 0;
    }

    /** The publisher, once the topics are there and no earlier transaction of this worker is open. */
    Publisher connect() throws IOException {
        if (!hasTopics) {
            cluster.createTopics(settings.topics());
            hasTopics = true;
        }
        publisher.connect();
        return publisher;
    }

    /** Lets the ways in take input. Until then, routes that turn out to be faulty have touched nothing. */
    void begin() {
        begun = true;
    }

    boolean hasBegun() {
        return begun;
    }

    /** What a server needs of this worker. From here on, its documents are counted. */
    Server.Host asHost() {
        Metrics counting = new Metrics(() -> lag);
        metrics = counting;
        return new Server.Host(data.workerId(), stepstream, data.spool(), cluster, counting, faults::standing);
    }

    void finished(Delivery delivery) {
        Outcome outcome = delivery.outcome();
        Metrics counting = metrics;
        if (counting != null) {
            counting.finished(outcome.status(), delivery.inputBytes(), delivery.outputBytes(), delivery.age());
        }
        listener.finished(outcome);
    }

    void noteLag(long records) {
        lag = records;
    }

    Settings settings() {
        return settings;
    }

    Listener listener() {
        return listener;
    }

    DataFolder data() {
        return data;
    }

    Cluster cluster() {
        return cluster;
    }

    Stepstream stepstream() {
        return stepstream;
    }

    Faults faults() {
        return faults;
    }

    CrashGuard crashGuard() {
        return crashGuard;
    }

    Path inbox() {
        return Objects.requireNonNullElse(settings.inbox(), data.inbox());
    }

    @Override
    public void close() throws IOException {
        try (data;
                broker) {
            crashGuard.standDown();
            publisher.close();
        }
    }
}
