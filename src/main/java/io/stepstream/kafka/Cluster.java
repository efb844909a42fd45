package io.stepstream.kafka;

import java.io.IOException;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.utils.Utils;

/**
 * Where the brokers are, and the clients that talk to them. A user's properties replace our defaults, but never the
 * settings on which whole documents and their order depend.
 */
public final class Cluster {
    private static final String BOOTSTRAP = "bootstrap.servers";
    private static final int PARTITIONS = 6;
    private static final int CONNECT_MILLIS = 3_000;
    private static final int ANSWER_MILLIS = 15_000;

    private final String brokers;
    private final Map<String, Object> properties;

    private Cluster(String brokers, Map<String, Object> properties) {
        this.brokers = brokers;
        this.properties = properties;
    }

    /** The brokers at {@code HOST:PORT,...}. An {@link IllegalArgumentException} names an address of another form. */
    public static Cluster at(String brokers, Map<String, String> properties) {
        for (String address : brokers.split(",", -1)) {
            socketAddress(address);
        }
        Map<String, Object> all = new HashMap<>(properties);
        all.put(BOOTSTRAP, brokers);
        return new Cluster(brokers, all);
    }

    /** Reads a file of client properties, as Kafka's own tools take it. */
    public static Map<String, String> readProperties(Path file) throws IOException {
        Properties read = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            read.load(reader);
        }
        Map<String, String> properties = new HashMap<>();
        read.stringPropertyNames().forEach(name -> properties.put(name, read.getProperty(name)));
        return properties;
    }

    /** The brokers that client properties name, if they do. */
    public static Optional<String> brokersIn(Map<String, String> properties) {
        return Optional.ofNullable(properties.get(BOOTSTRAP));
    }

    public String brokers() {
        return brokers;
    }

    /** Makes those of the topics that are missing, with the brokers' own replication. The others stay as they are. */
    public void createTopics(Collection<Topic> topics) throws IOException {
        requireListener();
        try (Admin admin = Admin.create(settings(
                Map.of("default.api.timeout.ms", ANSWER_MILLIS, "request.timeout.ms", ANSWER_MILLIS), Map.of()))) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> missing = topics.stream()
                    .map(Topic::toString)
                    .filter(name -> !present.contains(name))
                    .map(name -> new NewTopic(name, Optional.of(PARTITIONS), Optional.empty()))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                awaitCreation(creation);
            }
        } catch (ExecutionException | KafkaException e) {
            throw fault(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw fault(e);
        }
    }

    private static void awaitCreation(KafkaFuture<Void> creation) throws ExecutionException, InterruptedException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            // Another worker may have been quicker.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    /** Fails at once where nothing listens. Kafka's clients would go on trying in silence until their time is up. */
    void requireListener() throws IOException {
        IOException refusal = null;
        for (String address : brokers.split(",", -1)) {
            InetSocketAddress named = socketAddress(address);
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(named.getHostString(), named.getPort()), CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                refusal = e;
            }
        }
        throw new IOException("no Kafka broker answers at " + brokers, refusal);
    }

    private static InetSocketAddress socketAddress(String address) {
        String host = Utils.getHost(address.strip());
        Integer port = Utils.getPort(address.strip());
        if (host == null || host.isEmpty() || port == null) {
            throw new IllegalArgumentException("a broker's address is HOST:PORT, not '" + address + "'");
        }
        return InetSocketAddress.createUnresolved(host, port);
    }

    Producer<byte[], byte[]> producer(String transactionalId, Duration transactionTimeout) {
        Map<String, Object> defaults = Map.of(
                "compression.type",
                "lz4",
                "buffer.memory",
                16L << 20,
                "max.block.ms",
                30_000,
                "retry.backoff.ms",
                20,
                "transaction.timeout.ms",
                (int) transactionTimeout.toMillis());
        Map<String, Object> fixed = Map.of(
                "transactional.id",
                transactionalId,
                "enable.idempotence",
                true,
                "acks",
                "all",
                "partitioner.ignore.keys",
                false);
        return new KafkaProducer<>(settings(defaults, fixed), new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer outside any group. */
    Consumer<byte[], byte[]> consumer() {
        Map<String, Object> settings = consumerSettings();
        settings.remove("group.id");
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /**
     * A member of a group that takes one record at a time. The membership is static, so that a worker that was killed
     * has its partitions back as soon as it starts again. Heartbeats tell whether it lives, so the time between two
     * polls can be as long as any conversion.
     *
     * <p>The assignor must not be the cooperative one. If a static member dies between its two rounds and comes back,
     * the second never happens, and the partitions that it gave up belong to nobody.
     */
    Consumer<byte[], byte[]> member(String group, String member) {
        Map<String, Object> settings = consumerSettings();
        settings.putIfAbsent("group.id", group);
        settings.putIfAbsent("max.poll.interval.ms", (int) Duration.ofHours(1).toMillis());
        settings.put("group.instance.id", member);
        settings.put("max.poll.records", 1);
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    private Map<String, Object> consumerSettings() {
        return settings(
                Map.of("default.api.timeout.ms", ANSWER_MILLIS, "fetch.max.bytes", 8 << 20, "fetch.max.wait.ms", 200),
                Map.of(
                        "isolation.level",
                        "read_committed",
                        "enable.auto.commit",
                        false,
                        "auto.offset.reset",
                        "earliest",
                        "allow.auto.create.topics",
                        false));
    }

    private Map<String, Object> settings(Map<String, Object> defaults, Map<String, Object> fixed) {
        Map<String, Object> settings = new HashMap<>(defaults);
        settings.putAll(properties);
        settings.putAll(fixed);
        return settings;
    }

    /** Words a client's failure for a person. */
    IOException fault(Exception failure) {
        String reason = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TimeoutException) {
                return new IOException("the Kafka broker at " + brokers + " does not answer in time", failure);
            }
            reason = cause.getMessage() == null ? reason : cause.getMessage();
        }
        return new IOException("Kafka at " + brokers + ": " + (reason == null ? failure : reason), failure);
    }
}
