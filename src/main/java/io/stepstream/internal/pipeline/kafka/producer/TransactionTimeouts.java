package io.stepstream.internal.pipeline.kafka.producer;

import java.time.Duration;

/**
 * Chooses a transaction's timeout from its size. A crashed publisher blocks readers for that long, so the timeout is
 * short, and is doubled for the retry if it expires. All timeouts are the minimum doubled some times, up to the
 * maximum, because each change of timeout needs a new producer.
 */
final class TransactionTimeouts {
    static final Duration MIN_TIMEOUT = Duration.ofSeconds(15);

    /** The longest timeout that a broker allows by default. */
    private static final Duration MAX_TIMEOUT = Duration.ofMinutes(15);

    private static final Duration OVERHEAD = Duration.ofSeconds(10);
    private static final long SLOW_BYTES_PER_SECOND = 8_000_000;

    private long timedOutBytes = Long.MAX_VALUE;
    private Duration retryTimeout = Duration.ZERO;

    Duration timeoutFor(long bytes) {
        Duration needed = OVERHEAD.plusSeconds(bytes / SLOW_BYTES_PER_SECOND);
        Duration minimum = bytes >= timedOutBytes ? retryTimeout : Duration.ZERO;
        Duration step = MIN_TIMEOUT;
        while (step.compareTo(needed) < 0 || step.compareTo(minimum) < 0) {
            step = step.multipliedBy(2);
        }
        return step.compareTo(MAX_TIMEOUT) < 0 ? step : MAX_TIMEOUT;
    }

    void recordFailure(long bytes, Duration after) {
        Duration allowed = timeoutFor(bytes);
        if (after.compareTo(allowed) >= 0) {
            timedOutBytes = bytes;
            retryTimeout = allowed.multipliedBy(2);
        }
    }

    void recordCommit(long bytes) {
        if (bytes >= timedOutBytes) {
            timedOutBytes = Long.MAX_VALUE;
        }
    }
}
