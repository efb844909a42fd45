package io.stepstream.kafka;

import java.io.IOException;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Utils;

/** Where the brokers are, and the pipeline's topics on them. */
public final class Cluster {
    private static final String BOOTSTRAP = "bootstrap.servers";
    private static final int CONNECT_MILLIS = 3_000;

    private final String brokers;
    private final Clients clients;
    private final Layout layout;

    private Cluster(String brokers, Clients clients, Layout layout) {
        this.brokers = brokers;
        this.clients = clients;
        this.layout = layout;
    }

    /** The brokers at {@code HOST:PORT,...}. An {@link IllegalArgumentException} names an address of another form. */
    public static Cluster at(String brokers, Map<String, String> properties) {
        for (String address : brokers.split(",", -1)) {
            socketAddress(address);
        }
        Map<String, Object> all = new HashMap<>(properties);
        all.put(BOOTSTRAP, brokers);
        return new Cluster(brokers, new Clients(all), Layout.DEFAULT);
    }

    public Cluster with(Layout other) {
        return new Cluster(brokers, clients, other);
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

    public Layout layout() {
        return layout;
    }

    /** The topic's name on the brokers. */
    public String name(Topic topic) {
        return layout.prefix() + topic.name().toLowerCase(Locale.ROOT);
    }

    Clients clients() {
        return clients;
    }

    /** Makes those of the topics that are missing, with the brokers' own replication. The others stay as they are. */
    public void createTopics(Collection<Topic> topics) throws IOException {
        requireListener();
        try (Admin admin = clients.admin()) {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> missing = topics.stream()
                    .map(this::name)
                    .filter(name -> !present.contains(name))
                    .map(name -> new NewTopic(
                            name, Optional.of(layout.partitions()), Optional.ofNullable(layout.replication())))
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
