package io.stepstream.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest implements Listener {
    private static final Input INPUT = new Input(Documents.SAMPLES.resolve("bracket.stp"), Path.of("a"), true);

    private final List<String> codes = new ArrayList<>();
    private final Semaphore ended = new Semaphore(0);

    @Override
    public void advanced() {
        ended.release();
    }

    @Override
    public void finished(Result result) {
        codes.add(result.fault().code());
    }

    @Test
    void resultsComeInOrderThoughTheFirstEndsLast() throws IOException {
        run(index -> {
            if (index == 0) {
                ended.acquireUninterruptibly(3);
            }
            return Result.failed(INPUT, "n" + index, "");
        });
        assertThat(codes).containsExactly("n0", "n1", "n2", "n3");
    }

    @Test
    void failureStaysWithItsInputAndAFullHeapGetsASecondTry() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        run(index -> {
            if (index == 0 || (index == 1 && tries.getAndIncrement() == 0)) {
                throw new OutOfMemoryError();
            } else if (index == 2) {
                throw new IllegalStateException();
            } else if (index == 3) {
                throw new IOException();
            }
            return Result.failed(INPUT, "second try", "");
        });
        assertThat(codes).containsExactly("worker.memory", "second try", "worker.defect", "input.unreadable");
    }

    private void run(Workers.Task task) throws IOException {
        Workers.run(Collections.nCopies(4, INPUT), task, this, 2);
    }
}
