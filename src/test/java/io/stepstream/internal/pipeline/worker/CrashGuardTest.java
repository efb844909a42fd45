package io.stepstream.internal.pipeline.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.stepstream.internal.pipeline.publication.DocumentStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Checks the stored crash count at each moment, which is the count that a crash at that moment would leave. */
class CrashGuardTest {
    private static final Conversion FINISHED =
            Conversion.rejected("a", DocumentStatus.unreadable("format.empty", "empty"));

    private final CrashGuard guard = new CrashGuard(Path.of("unused"), new WorkerListener() {});
    private final List<Integer> written = new ArrayList<>();
    private int crashCount;
    private boolean outage;

    private final class CountingOrigin implements Origin, CrashCounter {
        @Override
        public Map<String, Object> location(boolean rejected) {
            return Map.of();
        }

        @Override
        public Optional<CrashCounter> crashCounter() {
            return Optional.of(this);
        }

        @Override
        public int read() {
            return crashCount;
        }

        @Override
        public void write(int count) throws IOException {
            if (outage) {
                throw new IOException("no broker");
            }
            crashCount = count;
            written.add(count);
        }
    }

    private Conversion convert(CrashGuard.ConversionTask task) throws IOException {
        return guard.convert(new Delivery("id", "a", new CountingOrigin()), "a", task);
    }

    @Test
    void crashDuringThePauseWouldRestartTheCount() throws IOException {
        crashCount = 2;
        convert(() -> FINISHED);
        assertThat(written).containsExactly(1, 3, 0);
    }

    @Test
    void shutdownRestoresTheCountWhileTheConversionStillRuns() throws IOException {
        convert(() -> {
            guard.markShutdown();
            assertThat(written).containsExactly(1, 0);
            return FINISHED;
        });
    }

    @Test
    void outagesDuringTheConversionDoNotAddUp() throws IOException {
        for (int i = 0; i <= CrashGuard.MAX_CRASHES; i++) {
            outage = false;
            assertThatIOException()
                    .isThrownBy(() -> convert(() -> {
                        outage = true;
                        throw new IOException("disk full");
                    }));
        }
        assertThat(written).containsOnly(1);
    }

    @Test
    void lackOfMemoryGetsASecondTry() throws IOException {
        Conversion tooLarge = Conversion.rejected("a", DocumentStatus.unreadable("worker.memory", "no room"));
        assertThat(convert(() -> written.size() == 1 ? tooLarge : FINISHED)).isSameAs(FINISHED);
    }
}
