package io.stepstream.camel;

import io.stepstream.diagnostic.Wording;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The faults of disk and broker that hold up a worker. Each is told once, however often it is met. */
final class Faults {
    private static final Duration PATIENCE = Duration.ofSeconds(Pipeline.PATIENCE_SECONDS);

    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

    private record Fault(Instant since, boolean told) {}

    private final Listener listener;
    private final boolean givesUp;
    private final Map<Source, Fault> standing = new HashMap<>();

    Faults(Listener listener, boolean givesUp) {
        this.listener = listener;
        this.givesUp = givesUp;
    }

    /** Returns how long the source should pause, or throws when it is time to give up. */
    synchronized Duration met(Source source, Throwable failure) throws IOException {
        Fault earlier = standing.get(source);
        Instant since = earlier == null ? Instant.now() : earlier.since();
        if (earlier == null) {
            LOG.warn("Inputs wait because of a fault", failure);
        } else if (standing.values().stream().noneMatch(Fault::told)) {
            // Not at the first failure: a rebalance causes one, and needs nobody's attention.
            listener.notice(describe(failure) + "; inputs wait, and are tried again"
                    + (givesUp ? " for " + PATIENCE.toSeconds() + " s" : ""));
        }
        standing.put(source, new Fault(since, earlier != null));

        Duration lasted = Duration.between(since, Instant.now());
        Duration left = givesUp ? PATIENCE.minus(lasted) : LONGEST_PAUSE;
        if (left.isNegative()) {
            throw new IOException(describe(failure) + "; gave up after " + PATIENCE.toSeconds() + " s", failure);
        }
        // A pause as long as the fault has lasted doubles the time from try to try.
        return least(lasted.plus(SHORTEST_PAUSE), least(left, LONGEST_PAUSE));
    }

    synchronized void overcome(Source source) {
        Fault fault = standing.remove(source);
        if (fault != null && fault.told() && standing.isEmpty()) {
            LOG.info("The fault is over");
            listener.notice("working again");
        }
    }

    private static Duration least(Duration a, Duration b) {
        return a.compareTo(b) < 0 ? a : b;
    }

    private static String describe(Throwable failure) {
        return failure instanceof IOException io ? Wording.cause(io) : failure.toString();
    }
}
