package io.stepstream.internal.pipeline.kafka.producer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class TransactionTimeoutsTest {
    private final TransactionTimeouts allowance = new TransactionTimeouts();

    @Test
    void timeOutGrowsWithTheSizeUpToABrokersLimit() {
        assertThat(allowance.of(40_000_000)).hasSeconds(15);
        assertThat(allowance.of(3_000_000_000L)).hasMinutes(8);
        assertThat(allowance.of(Long.MAX_VALUE - 1)).hasMinutes(15);
    }

    @Test
    void transactionThatRanOutOfTimeHasTwiceAsMuchUntilItIsCommitted() {
        allowance.failed(1_000, Duration.ofSeconds(1));
        assertThat(allowance.of(1_000)).hasSeconds(15);

        allowance.failed(1_000, Duration.ofSeconds(16));
        allowance.committed(10);
        allowance.failed(1_000, Duration.ofSeconds(31));
        assertThat(allowance.of(1_000)).hasSeconds(60);
        assertThat(allowance.of(10)).hasSeconds(15);

        allowance.committed(1_000);
        assertThat(allowance.of(1_000)).hasSeconds(15);
    }
}
