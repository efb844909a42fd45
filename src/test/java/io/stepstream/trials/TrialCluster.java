package io.stepstream.trials;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;

/** Runs a broker and its workers, each in its own process, and observes them from outside. */
final class TrialCluster implements AutoCloseable {
    /** JVM options with which a process starts sooner but runs slower. */
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    private static final String GROUP = "stepstream";
    private static final List<String> TOPICS =
            List.of("step.in", "step.converted", "step.pmi", "step.events", "step.errors");
    private static final Duration TIMEOUT = Duration.ofMinutes(6);

    final String address;
    final JavaProcess broker;
    final List<WorkerProcess> workers = new ArrayList<>();
    final Admin admin;
    private final Thread onExit = new Thread(this::killAll);

    TrialCluster(Path folder, int workerCount, List<String> options, String... more) throws IOException {
        Path root = Files.createDirectories(folder).toRealPath();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        address = "127.0.0.1:" + port;
        broker = new JavaProcess(root.resolve("broker"), options, BrokerProcess.class, String.valueOf(port));
        for (int number = 0; number < workerCount; number++) {
            workers.add(WorkerProcess.in(root.resolve("worker-" + number), address, options, more));
        }
        admin = Admin.create(Map.of("bootstrap.servers", address));
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    void start() throws Exception {
        broker.start();
        await("the broker to start", broker::isReady);
        for (WorkerProcess worker : workers) {
            worker.process().start();
        }
        for (WorkerProcess worker : workers) {
            await("a worker to start", worker.process()::isReady);
        }
        await("the topics", () -> admin.listTopics().names().get().containsAll(TOPICS));
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        if (!pollUntil(TIMEOUT, Duration.ofMillis(50), condition)) {
            throw new TimeoutException("waited " + TIMEOUT.toMinutes() + " minutes for " + what);
        }
    }

    boolean pollUntil(Duration limit, Duration pause, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plus(limit);
        while (!condition.call()) {
            broker.requireAlive();
            for (WorkerProcess worker : workers) {
                worker.process().requireAlive();
            }
            if (Instant.now().isAfter(end)) {
                return false;
            }
            Thread.sleep(pause.toMillis());
        }
        return true;
    }

    /** Waits until all submitted documents are processed. It times out only if no worker makes progress. */
    void drain(DocumentFeeder feeder) throws Exception {
        while (!isDrained(feeder)) {
            long before = progress();
            await("the workers to take what is left", () -> isDrained(feeder) || progress() > before);
            Thread.sleep(100);
        }
        // The caller reports any files that stay in a spool.
        for (WorkerProcess worker : workers) {
            pollUntil(
                    Duration.ofSeconds(15),
                    Duration.ofMillis(50),
                    () -> worker.spooledFiles().isEmpty());
        }
    }

    private long progress() throws IOException {
        long sum = 0;
        for (WorkerProcess worker : workers) {
            sum += worker.process().progress();
        }
        return sum;
    }

    private boolean isDrained(DocumentFeeder feeder) throws Exception {
        if (!feeder.flush()) {
            return false;
        }
        for (WorkerProcess worker : workers) {
            if (!worker.inboxFiles().isEmpty()) {
                return false;
            }
        }
        var committed = admin.listConsumerGroupOffsets(GROUP, new ListConsumerGroupOffsetsOptions())
                .partitionsToOffsetAndMetadata()
                .get();
        return endOffsets("step.in").entrySet().stream().allMatch(end -> {
            var offset = committed.get(end.getKey());
            return (offset == null ? 0 : offset.offset()) >= end.getValue();
        });
    }

    /** Returns the end offset of each partition, open transactions included. */
    Map<TopicPartition, Long> endOffsets(String topic) throws Exception {
        var partitions = admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions().stream()
                .collect(Collectors.toMap(p -> new TopicPartition(topic, p.partition()), p -> OffsetSpec.latest()));
        return admin.listOffsets(partitions).all().get().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, end -> end.getValue().offset()));
    }

    boolean hasOpenTransaction(WorkerProcess worker) throws Exception {
        String id = worker.id();
        var ongoing = new ListTransactionsOptions().filterStates(List.of(TransactionState.ONGOING));
        return admin.listTransactions(ongoing).all().get().stream()
                .map(TransactionListing::transactionalId)
                .anyMatch(transaction -> transaction.contains(id));
    }

    boolean isGroupStable() throws Exception {
        return !admin.listGroups().all().get().isEmpty() && group().groupState() == GroupState.STABLE;
    }

    ConsumerGroupDescription group() throws Exception {
        return admin.describeConsumerGroups(List.of(GROUP)).all().get().get(GROUP);
    }

    private void killAll() {
        workers.forEach(worker -> worker.process().kill());
        broker.kill();
    }

    @Override
    public void close() {
        killAll();
        admin.close(Duration.ZERO);
        Runtime.getRuntime().removeShutdownHook(onExit);
    }
}
