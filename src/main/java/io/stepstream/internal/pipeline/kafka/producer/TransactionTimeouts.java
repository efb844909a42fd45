package io.stepstream.internal.pipeline.kafka.producer;

import java.time.Duration;

/**
 * Chooses a transaction's time-out by its size. A publisher that dies holds up readers for that long, so it is short;
 * where it proves too short, the next try has more. It goes in doubling steps, as each change takes a new producer.
 */
final class TransactionTimeouts {
    static final Duration SHORTEST = Duration.ofSeconds(15);

    /** The most that a broker allows by default. */
    private static final Duration LONGEST = Duration.ofMinutes(15);

    private static final Duration OVERHEAD = Duration.ofSeconds(10);
    private static final long SLOW_BYTES_PER_SECOND = 8_000_000;

    private long overdueBytes = Long.MAX_VALUE;
    private Duration overdueNeeds = Duration.ZERO;

    Duration of(long bytes) {
        Duration needed = OVERHEAD.plusSeconds(bytes / SLOW_BYTES_PER_SECOND);
        Duration least = bytes >= overdueBytes ? overdueNeeds : Duration.ZERO;
        Duration step = SHORTEST;
        while (step.compareTo(needed) < 0 || step.compareTo(least) < 0) {
            step = step.multipliedBy(2);
        }
        return step.compareTo(LONGEST) < 0 ? step : LONGEST;
    }

    void failed(long bytes, Duration after) {
        Duration allowed = of(bytes);
        if (after.compareTo(allowed) >= 0) {
            overdueBytes = bytes;
            overdueNeeds = allowed.multipliedBy(2);
        }
    }

    void committed(long bytes) {
        if (bytes >= overdueBytes) {
            overdueBytes = Long.MAX_VALUE;
        }
    }
}
