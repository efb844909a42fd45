package io.stepstream.internal.batch;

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
class BatchExecutorTest implements BatchListener {
    private static final InputFile INPUT = new InputFile(Documents.SAMPLES.resolve("bracket.stp"), Path.of("a"), true);

    private final List<String> codes = new ArrayList<>();
    private final Semaphore ended = new Semaphore(0);

    @Override
    public void onProgress() {
        ended.release();
    }

    @Override
    public void onResult(FileResult result) {
        codes.add(result.failure().code());
    }

    @Test
    void resultsComeInOrderThoughTheFirstEndsLast() throws IOException {
        run(index -> {
            if (index == 0) {
                ended.acquireUninterruptibly(3);
            }
            return FileResult.failed(INPUT, "n" + index, "");
        });
        assertThat(codes).containsExactly("n0", "n1", "n2", "n3");
    }

    @Test
    void failureAffectsOnlyItsInputAndOutOfMemoryIsRetriedOnce() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        run(index -> {
            if (index == 0 || (index == 1 && tries.getAndIncrement() == 0)) {
                throw new OutOfMemoryError();
            } else if (index == 2) {
                throw new IllegalStateException();
            } else if (index == 3) {
                throw new IOException();
            }
            return FileResult.failed(INPUT, "second try", "");
        });
        assertThat(codes).containsExactly("worker.memory", "second try", "worker.defect", "input.unreadable");
    }

    private void run(BatchExecutor.Task task) throws IOException {
        BatchExecutor.run(Collections.nCopies(4, INPUT), task, this, 2);
    }
}
