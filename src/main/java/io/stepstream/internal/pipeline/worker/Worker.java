package io.stepstream.internal.pipeline.worker;

import io.stepstream.Stepstream;
import io.stepstream.internal.pipeline.kafka.Cluster;
import io.stepstream.internal.pipeline.kafka.EmbeddedBroker;
import io.stepstream.internal.pipeline.kafka.Topic;
import io.stepstream.internal.pipeline.kafka.producer.TransactionalPublisher;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Holds what the {@code step:} endpoints of one process share: the data folder, the Kafka connection and the embedded
 * broker, if there is one.
 */
public final class Worker implements Closeable {
    private final WorkerSettings settings;
    private final WorkerListener listener;
    private final DataFolder data;
    private final @Nullable EmbeddedBroker broker;
    private final Cluster cluster;
    private final TransactionalPublisher publisher;
    private final Stepstream stepstream;
    private final OutageTracker outages;
    private final CrashGuard crashGuard;
    private final List<SourcePoller> pollers = new CopyOnWriteArrayList<>();
    private final Set<Topic> createdTopics = ConcurrentHashMap.newKeySet();
    private volatile Consumer<Delivery> deliveryObserver = delivery -> {};
    private volatile long lag;
    private volatile boolean begun;

    private Worker(WorkerSettings settings, WorkerListener listener, DataFolder data) throws IOException {
        this.settings = settings;
        this.listener = listener;
        this.data = data;
        crashGuard = new CrashGuard(data.crashCounts(), listener);
        String brokers = settings.kafka().brokers();
        if (brokers == null) {
            EmbeddedBroker.beforeHalt(this::onBrokerFailure);
            broker = EmbeddedBroker.start(
                    data.broker(), chooseBrokerPort(settings.kafka().port(), listener));
            brokers = broker.address();
        } else {
            broker = null;
        }
        cluster = Cluster.at(brokers, settings.kafka().properties())
                .withTopicConfig(settings.kafka().topicConfig());
        publisher = new TransactionalPublisher(cluster, "stepstream-" + data.workerId());
        stepstream = settings.stepstream().withTemporaryFolder(data.spool());
        outages = new OutageTracker(listener, settings.once());
    }

    public static Worker open(WorkerSettings settings, WorkerListener listener) throws IOException {
        DataFolder data = DataFolder.open(settings.data());
        try {
            return new Worker(settings, listener, data);
        } catch (IOException | RuntimeException e) {
            Utils.closeQuietly(data, "data folder");
            throw e;
        }
    }

    private void onBrokerFailure() {
        listener.notice("the broker cannot go on; is the disk of " + data.broker()
                + " full? The inputs stay where they are, for the next start");
        crashGuard.markShutdown();
    }

    private static int chooseBrokerPort(@Nullable Integer requested, WorkerListener listener) {
        if (requested != null) {
            return requested;
        }
        if (EmbeddedBroker.isFree(EmbeddedBroker.DEFAULT_PORT)) {
            return EmbeddedBroker.DEFAULT_PORT;
        }
        listener.notice("port " + EmbeddedBroker.DEFAULT_PORT
                + " is taken, so the broker listens on a free one; give 'send' and 'get' its address as --brokers");
        return 0;
    }

    /** Creates any missing topics, ends any open transaction of this worker, and returns the publisher. */
    public TransactionalPublisher connect() throws IOException {
        createMissingTopics(settings.outputs().topics());
        publisher.connect();
        return publisher;
    }

    /** Publishes a converted or rejected document, for {@code step:publish}. */
    public void publish(Delivery delivery) throws IOException {
        Conversion conversion = delivery.conversion();
        TransactionalPublisher connected = connect();
        // A route can ask for a publication that the worker's own settings do not.
        createMissingTopics(conversion.topics());
        new DeliveryPublisher(cluster, connected).publish(delivery);
    }

    private void createMissingTopics(List<Topic> topics) throws IOException {
        List<Topic> missing =
                topics.stream().filter(topic -> !createdTopics.contains(topic)).toList();
        if (!missing.isEmpty()) {
            cluster.createTopics(missing);
            createdTopics.addAll(missing);
        }
    }

    /**
     * Lets the sources take input. This is a separate step, so that invalid routes fail before any input is touched.
     */
    public void begin() {
        begun = true;
    }

    boolean hasBegun() {
        return begun;
    }

    /** Returns the pollers that are running. Each adds and removes itself. */
    public List<SourcePoller> pollers() {
        return pollers;
    }

    /** Sets an observer that is called for each finished delivery from now on, before the listener is. */
    public void observeDeliveries(Consumer<Delivery> observer) {
        deliveryObserver = observer;
    }

    public void reportFinished(Delivery delivery) {
        deliveryObserver.accept(delivery);
        listener.finished(delivery.outcome());
    }

    /** Returns how many records wait on this worker's partitions of the input topic. */
    public long lag() {
        return lag;
    }

    public void setLag(long records) {
        lag = records;
    }

    public WorkerSettings settings() {
        return settings;
    }

    public WorkerListener listener() {
        return listener;
    }

    public DataFolder data() {
        return data;
    }

    public Cluster cluster() {
        return cluster;
    }

    public Stepstream stepstream() {
        return stepstream;
    }

    public OutageTracker outages() {
        return outages;
    }

    public CrashGuard crashGuard() {
        return crashGuard;
    }

    public Path inbox() {
        return Objects.requireNonNullElse(settings.inbox(), data.inbox());
    }

    @Override
    public void close() throws IOException {
        try (data;
                broker) {
            crashGuard.markShutdown();
            publisher.close();
        }
    }
}
