package io.stepstream.internal.pipeline.kafka;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the brokers answer, for one thread. The clients that do the work need long time-outs, and wait them
 * out in silence.
 */
public final class BrokerProbe implements Closeable {
    private static final int TIMEOUT_MILLIS = 3_000;

    private final Cluster cluster;
    private @Nullable Admin admin;

    public BrokerProbe(Cluster cluster) {
        this.cluster = cluster;
    }

    /** Fails only on silence. A refusal, as of a password, is left to the clients that do the work. */
    public void require() throws IOException, InterruptedException {
        try {
            if (admin == null) {
                admin = cluster.clients().createAdmin();
            }
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MILLIS))
                    .nodes()
                    .get();
        } catch (ExecutionException | KafkaException e) {
            if (e.getCause() instanceof TimeoutException) {
                cluster.requireListener();
                throw cluster.translateError(e);
            }
        }
    }

    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
