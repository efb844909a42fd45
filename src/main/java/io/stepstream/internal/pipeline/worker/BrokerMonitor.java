package io.stepstream.internal.pipeline.worker;

import io.stepstream.internal.pipeline.kafka.BrokerProbe;
import io.stepstream.internal.pipeline.kafka.Cluster;
import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** Probes the brokers on its own thread, to report an outage in seconds even while the sources are blocked in Kafka. */
public final class BrokerMonitor implements AutoCloseable {
    private static final long PROBE_INTERVAL_MILLIS = 2_000;

    private final CompletableFuture<Boolean> gaveUp = new CompletableFuture<>();
    private final Thread thread;

    public BrokerMonitor(Cluster cluster, OutageTracker outages) {
        thread = new Thread(() -> watch(cluster, outages), "stepstream watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns a future that fails when an outage has lasted too long, and never completes otherwise. */
    public CompletableFuture<Boolean> gaveUp() {
        return gaveUp;
    }

    private void watch(Cluster cluster, OutageTracker outages) {
        try (BrokerProbe probe = new BrokerProbe(cluster)) {
            Thread.sleep(PROBE_INTERVAL_MILLIS);
            while (true) {
                Instant asked = Instant.now();
                try {
                    probe.requireResponse();
                    outages.recordRecovery(this);
                    Thread.sleep(PROBE_INTERVAL_MILLIS);
                } catch (IOException e) {
                    outages.recordFailure(this, e, asked);
                }
            }
        } catch (IOException | RuntimeException e) {
            gaveUp.completeExceptionally(e);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
