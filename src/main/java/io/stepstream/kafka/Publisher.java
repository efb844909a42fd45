package io.stepstream.kafka;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs transactions, one at a time. After a failure, the next one starts with a new producer. */
public final class Publisher implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    /** What one transaction holds. */
    public interface Work {
        void fill(Transaction transaction) throws IOException;
    }

    private final Cluster cluster;
    private final String transactionalId;
    private final Duration timeout;
    private volatile @Nullable Producer<byte[], byte[]> producer;

    /**
     * @param transactionalId the same after a crash, and used by nobody else
     * @param timeout how long a transaction may take, and so how long a dead publisher can hold up readers
     */
    public Publisher(Cluster cluster, String transactionalId, Duration timeout) {
        this.cluster = cluster;
        this.transactionalId = transactionalId;
        this.timeout = timeout;
    }

    /** Connects, which ends any transaction that a crash or a failure left open under the same id. */
    public synchronized void connect() throws IOException {
        connected();
    }

    /** Commits all of the work or none. After an exception it is not known which. */
    public synchronized void transact(Work work) throws IOException {
        Producer<byte[], byte[]> current = connected();
        boolean committed = false;
        try {
            current.beginTransaction();
            work.fill(new Transaction(current, cluster));
            current.commitTransaction();
            committed = true;
        } catch (KafkaException e) {
            throw cluster.fault(e);
        } finally {
            if (!committed) {
                abort(current);
            }
        }
    }

    private Producer<byte[], byte[]> connected() throws IOException {
        Producer<byte[], byte[]> current = producer;
        if (current != null) {
            return current;
        }
        cluster.requireListener();
        try {
            current = cluster.clients().producer(transactionalId, timeout);
            producer = current;
            current.initTransactions();
            return current;
        } catch (KafkaException e) {
            close();
            throw cluster.fault(e);
        }
    }

    private void abort(Producer<byte[], byte[]> failed) {
        try {
            cluster.requireListener();
            failed.abortTransaction();
        } catch (IOException | KafkaException | IllegalStateException e) {
            LOG.debug("The transaction stays open until the next connection or its time-out", e);
        }
        close();
    }

    /** Does not wait for a transaction in another thread, which then fails. */
    @Override
    public void close() {
        Producer<byte[], byte[]> current = producer;
        producer = null;
        if (current != null) {
            current.close(Duration.ZERO);
        }
    }
}
