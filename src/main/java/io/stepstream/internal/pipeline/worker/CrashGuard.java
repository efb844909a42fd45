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
 * Rejects a document that crashes the process each time. A crashed process cannot record anything, so the crash count
 * is raised before each conversion, and restored when the conversion ends.
 *
 * <p>Most crashes are not caused by the document. So after a crash the document is converted alone, following a pause
 * in which nothing is converted. The pause doubles with each attempt, and a crash during it restarts the count. An
 * unrelated cause could therefore get a document rejected only by missing every pause and hitting every conversion.
 */
public final class CrashGuard {
    public static final int MAX_CRASHES = 5;

    private static final Logger LOG = LoggerFactory.getLogger(CrashGuard.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    /** A conversion, which may crash the process. */
    public interface ConversionTask {
        Conversion run() throws IOException;
    }

    private final Path folder;
    private final WorkerListener listener;
    private final ReadWriteLock conversionLock = new ReentrantReadWriteLock(true);
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Set<Attempt> activeAttempts = ConcurrentHashMap.newKeySet();

    /** The correct counts that could not be stored because of an outage. */
    private final Map<String, Integer> unwrittenCounts = new ConcurrentHashMap<>();

    /** @param folder holds the crash counts of documents whose origin has no counter */
    CrashGuard(Path folder, WorkerListener listener) {
        this.folder = folder;
        this.listener = listener;
    }

    public Conversion convert(Delivery delivery, String name, ConversionTask task) throws IOException {
        String key = UUID.nameUUIDFromBytes((delivery.id() + " " + delivery.name()).getBytes(UTF_8))
                .toString();
        CrashCounter counter =
                delivery.origin().crashCounter().orElseGet(() -> new CrashCounter.InFile(folder.resolve(key)));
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
            listener.notice(name + " was in hand at the last " + crashCount
                    + " deaths of a worker; it is tried alone, and" + " rejected after " + MAX_CRASHES);
        }
        Conversion conversion = new Attempt(key, counter, crashCount).run(crashCount > 0, task);
        // Another document may have filled the heap, so this one gets a second attempt alone.
        return crashCount == 0 && conversion.ranOutOfMemory()
                ? new Attempt(key, counter, 0).run(true, task)
                : conversion;
    }

    /** Records that the process is ending for another reason, so that its end counts as no document's crash. */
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

        /** Stores the count that must apply if the process crashes now. */
        private synchronized void storeCountInAdvance(int countIfCrashed) throws IOException {
            activeAttempts.add(this);
            if (stopping.getCount() == 0) {
                throw shutdownException();
            }
            counter.write(countIfCrashed);
        }

        /**
         * Replaces the count that was stored in advance. A later call can only lower it. This is synchronized because
         * the converting thread and the thread that shuts down may both call it.
         */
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
