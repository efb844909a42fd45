package io.stepstream.camel;

import io.stepstream.kafka.Cluster;
import io.stepstream.kafka.Pulse;
import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** Reports an outage within seconds, on a thread of its own, while the ways in may be stuck in a call to the broker. */
final class BrokerWatch implements AutoCloseable {
    private static final long PAUSE_MILLIS = 2_000;

    private final CompletableFuture<Boolean> gaveUp = new CompletableFuture<>();
    private final Thread thread;

    BrokerWatch(Cluster cluster, Faults faults) {
        thread = new Thread(() -> watch(cluster, faults), "stepstream watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Fails when an outage has lasted too long, and never completes otherwise. */
    CompletableFuture<Boolean> gaveUp() {
        return gaveUp;
    }

    private void watch(Cluster cluster, Faults faults) {
        try (Pulse pulse = new Pulse(cluster)) {
            Thread.sleep(PAUSE_MILLIS);
            while (true) {
                Instant asked = Instant.now();
                try {
                    pulse.require();
                    faults.overcome(this);
                    Thread.sleep(PAUSE_MILLIS);
                } catch (IOException e) {
                    faults.met(this, e, asked);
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
