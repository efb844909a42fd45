package io.stepstream.internal.pipeline.worker;

import io.stepstream.internal.base.text.Messages;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The faults of disk and broker that hold up a worker. Each is told once, however often it is met. */
public final class OutageTracker {
    /** How long a run with {@code --once} waits for a broker or a disk before it gives up. */
    public static final int GIVE_UP_SECONDS = 30;

    private static final Duration PATIENCE = Duration.ofSeconds(GIVE_UP_SECONDS);

    private static final Logger LOG = LoggerFactory.getLogger(OutageTracker.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private record Outage(Instant since, int failures) {}

    private final WorkerListener listener;
    private final boolean givesUp;
    private final Map<Object, Outage> standing = new HashMap<>();
    private @Nullable Object toldOf;
    private boolean owesAllClear;
    private String told = "";

    OutageTracker(WorkerListener listener, boolean givesUp) {
        this.listener = listener;
        this.givesUp = givesUp;
    }

    /** Returns how long the one who met it should pause, or throws when it is time to give up. */
    synchronized Duration met(Object who, Throwable failure, Instant began) throws IOException {
        Outage earlier = standing.getOrDefault(who, new Outage(began, 0));
        Instant since = earlier.since();
        if (standing.isEmpty()) {
            LOG.info("A try failed and is repeated: {}", describe(failure));
        }
        standing.put(who, new Outage(since, earlier.failures() + 1));
        // Not at the first failure: a rebalance causes one, and needs nobody's attention.
        if (earlier.failures() > 0 && toldOf == null) {
            toldOf = who;
            owesAllClear = true;
            told = describe(failure);
            LOG.warn("Inputs wait because of a fault", failure);
            listener.notice(describe(failure) + "; inputs wait, and are tried again"
                    + (givesUp ? " for " + PATIENCE.toSeconds() + " s" : ""));
        }

        Duration lasted = Duration.between(since, Instant.now());
        Duration left = givesUp ? PATIENCE.minus(lasted) : LONGEST_PAUSE;
        if (left.isNegative()) {
            throw new IOException(describe(failure) + "; gave up after " + PATIENCE.toSeconds() + " s", failure);
        }
        // A pause as long as the fault has lasted doubles the time from try to try.
        return least(lasted.plus(SHORTEST_PAUSE), least(left, LONGEST_PAUSE));
    }

    synchronized void overcome(Object who) {
        standing.remove(who);
        if (who.equals(toldOf)) {
            // Whoever goes on failing has a fault of another kind, which is told in its turn.
            toldOf = null;
            standing.replaceAll((other, fault) -> new Outage(fault.since(), 0));
        }
        if (owesAllClear && standing.isEmpty()) {
            owesAllClear = false;
            LOG.info("The fault is over");
            listener.notice("working again");
        }
    }

    /** The fault that was told of last, while any lasts. */
    public synchronized Optional<String> standing() {
        return owesAllClear ? Optional.of(told) : Optional.empty();
    }

    private static Duration least(Duration a, Duration b) {
        return a.compareTo(b) < 0 ? a : b;
    }

    private static String describe(Throwable failure) {
        return failure instanceof IOException io ? Messages.cause(io) : failure.toString();
    }
}
