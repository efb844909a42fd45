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
    public static final int MOST_DEATHS = 5;

    private static final Logger LOG = LoggerFactory.getLogger(CrashGuard.class);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    /** What may kill the process. */
    public interface ConversionTask {
        Conversion run() throws IOException;
    }

    private final Path folder;
    private final WorkerListener listener;
    private final ReadWriteLock turns = new ReentrantReadWriteLock(true);
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Set<Attempt> inHand = ConcurrentHashMap.newKeySet();

    /** The true counts that an outage kept from being written. */
    private final Map<String, Integer> unwritten = new ConcurrentHashMap<>();

    /** @param folder for the tallies of documents whose origin keeps none */
    CrashGuard(Path folder, WorkerListener listener) {
        this.folder = folder;
        this.listener = listener;
    }

    public Conversion convert(Delivery delivery, String name, ConversionTask converting) throws IOException {
        String key = UUID.nameUUIDFromBytes((delivery.id() + " " + delivery.name()).getBytes(UTF_8))
                .toString();
        CrashCounter tally = delivery.origin().tally().orElseGet(() -> new CrashCounter.InFile(folder.resolve(key)));
        Integer known = unwritten.remove(key);
        int deaths = known == null ? tally.read() : known;
        if (deaths >= MOST_DEATHS) {
            return Conversion.rejected(
                    name,
                    DocumentStatus.unread(
                            "worker.crash",
                            "a worker died " + deaths + " times in a row while it converted this document; see"
                                    + " whether the system killed it for lack of memory, and send the document again"));
        }
        if (deaths > 0) {
            LOG.warn("{} was in hand when a worker died; this is try {} of {}", name, deaths + 1, MOST_DEATHS);
        }
        if (deaths > 1) {
            listener.notice(name + " was in hand at the last " + deaths + " deaths of a worker; it is tried alone, and"
                    + " rejected after " + MOST_DEATHS);
        }
        Conversion conversion = new Attempt(key, tally, deaths).run(deaths > 0, converting);
        // The heap may have been full of another document.
        return deaths == 0 && conversion.ranOutOfMemory()
                ? new Attempt(key, tally, 0).run(true, converting)
                : conversion;
    }

    /** The process is about to end for a reason of its own, so from now on its death counts against no document. */
    public void standDown() {
        stopping.countDown();
        inHand.forEach(attempt -> attempt.end(attempt.deaths));
    }

    private final class Attempt {
        private final String key;
        private final CrashCounter tally;
        private final int deaths;
        private int noted;

        Attempt(String key, CrashCounter tally, int deaths) {
            this.key = key;
            this.tally = tally;
            this.deaths = deaths;
            noted = deaths;
        }

        Conversion run(boolean alone, ConversionTask converting) throws IOException {
            Lock turn = alone ? turns.writeLock() : turns.readLock();
            try {
                turn.lockInterruptibly();
                try {
                    pause();
                    count(deaths + 1);
                    Conversion conversion = converting.run();
                    end(0);
                    return conversion;
                } finally {
                    end(deaths);
                    turn.unlock();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw stopped();
            }
        }

        private void pause() throws IOException, InterruptedException {
            if (deaths > 0) {
                count(1);
                if (stopping.await(FIRST_PAUSE.toMillis() << (deaths - 1), TimeUnit.MILLISECONDS)) {
                    throw stopped();
                }
            }
        }

        /** Notes what the count is if the process dies now. */
        private synchronized void count(int ifDead) throws IOException {
            inHand.add(this);
            if (stopping.getCount() == 0) {
                throw stopped();
            }
            tally.write(ifDead);
        }

        /** The count can only fall from here. The lock keeps the converting thread off a tally that another writes. */
        private synchronized void end(int survived) {
            if (inHand.remove(this) || survived < noted) {
                noted = survived;
                boolean interrupted = Thread.interrupted();
                try {
                    tally.write(survived);
                } catch (IOException e) {
                    LOG.debug("The count of deaths stays too high until the next try", e);
                    unwritten.put(key, survived);
                }
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    private static InterruptedIOException stopped() {
        return new InterruptedIOException("the worker is stopping");
    }
}
