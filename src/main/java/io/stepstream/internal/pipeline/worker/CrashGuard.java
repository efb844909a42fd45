package io.stepstream.internal.pipeline.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.pipeline.publication.DocumentStatus;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Rejects a document that kills the process each time. A dead process can note nothing, so each conversion is counted
 * as a death before it begins, and the count is taken back when it ends.
 *
 * <p>Most deaths are not the document's doing. So a suspect is converted alone, after a pause in which nothing is
 * converted. The pause doubles from try to try, and a death within it starts the count again: whatever kills workers at
 * moments of its own would have to miss every pause and hit every conversion.
 */
public final class CrashGuard {
    public static final int MAX_CRASHES = 5;

    private static final Logger LOG = LoggerFactory.getLogger(CrashGuard.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    /** What may kill the process. */
    public interface ConversionTask {
        Conversion run() throws IOException;
    }

    private final Path folder;
    private final WorkerListener listener;
    private final ReadWriteLock conversionLock = new ReentrantReadWriteLock(true);
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Set<Attempt> activeAttempts = ConcurrentHashMap.newKeySet();

    /** The true counts that an outage kept from being written. */
    private final Map<String, Integer> unwrittenCounts = new ConcurrentHashMap<>();

    /** @param folder for the tallies of documents whose origin keeps none */
    CrashGuard(Path folder, WorkerListener listener) {
        this.folder = folder;
        this.listener = listener;
    }

    public Conversion convert(Delivery delivery, String name, ConversionTask task) throws IOException {
        String key = UUID.nameUUIDFromBytes((delivery.id() + " " + delivery.name()).getBytes(UTF_8))
                .toString();
        CrashCounter counter = delivery.origin().crashCounter().orElseGet(() -> new CrashCounter.InFile(folder.resolve(key)));
        Integer known = unwrittenCounts.remove(key);
        int crashCount = known == null ? counter.read() : known;
        if (crashCount >= MAX_CRASHES) {
            return Conversion.rejected(
                    name,
                    DocumentStatus.unreadable(
                            "worker.crash",
                            "a worker died " + crashCount + " times in a row while it converted this document; see"
                                    + " whether the system killed it for lack of memory, and send the document again"));
        }
        if (crashCount > 0) {
            LOG.warn("{} was in hand when a worker died; this is try {} of {}", name, crashCount + 1, MAX_CRASHES);
        }
        if (crashCount > 1) {
            listener.notice(name + " was in hand at the last " + crashCount + " deaths of a worker; it is tried alone, and"
                    + " rejected after " + MAX_CRASHES);
        }
        Conversion conversion = new Attempt(key, counter, crashCount).run(crashCount > 0, task);
        // The heap may have been full of another document.
        return crashCount == 0 && conversion.ranOutOfMemory()
                ? new Attempt(key, counter, 0).run(true, task)
                : conversion;
    }

    /** The process is about to end for a reason of its own, so from now on its death counts against no document. */
    public void markShutdown() {
        stopping.countDown();
        activeAttempts.forEach(attempt -> attempt.settleCount(attempt.crashCount));
    }

    private final class Attempt {
        private final String key;
        private final CrashCounter counter;
        private final int crashCount;
        private int settledCount;

        Attempt(String key, CrashCounter counter, int crashCount) {
            this.key = key;
            this.counter = counter;
            this.crashCount = crashCount;
            settledCount = crashCount;
        }

        Conversion run(boolean alone, ConversionTask task) throws IOException {
            Lock lock = alone ? conversionLock.writeLock() : conversionLock.readLock();
            try {
                lock.lockInterruptibly();
                try {
                    pause();
                    storeCountInAdvance(crashCount + 1);
                    Conversion conversion = task.run();
                    settleCount(0);
                    return conversion;
                } finally {
                    settleCount(crashCount);
                    lock.unlock();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw shutdownException();
            }
        }

        private void pause() throws IOException, InterruptedException {
            if (crashCount > 0) {
                storeCountInAdvance(1);
                if (stopping.await(FIRST_PAUSE.toMillis() << (crashCount - 1), TimeUnit.MILLISECONDS)) {
                    throw shutdownException();
                }
            }
        }

        /** Notes what the count is if the process dies now. */
        private synchronized void storeCountInAdvance(int countIfCrashed) throws IOException {
            activeAttempts.add(this);
            if (stopping.getCount() == 0) {
                throw shutdownException();
            }
            counter.write(countIfCrashed);
        }

        /** The count can only fall from here. The lock keeps the converting thread off a tally that another writes. */
        private synchronized void settleCount(int trueCount) {
            if (activeAttempts.remove(this) || trueCount < settledCount) {
                settledCount = trueCount;
                boolean interrupted = Thread.interrupted();
                try {
                    counter.write(trueCount);
                } catch (IOException e) {
                    LOG.debug("The count of deaths stays too high until the next try", e);
                    unwrittenCounts.put(key, trueCount);
                }
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    private static InterruptedIOException shutdownException() {
        return new InterruptedIOException("the worker is stopping");
    }
}
