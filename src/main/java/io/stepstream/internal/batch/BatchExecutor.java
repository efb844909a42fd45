package io.stepstream.internal.batch;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.base.text.Messages;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Runs a task for each input on all cores, in bounded memory, and passes on the results in the inputs' order. */
final class BatchExecutor {
    private static final long HEAP_BYTES_PER_THREAD = 48 << 20;

    /** Results wait until all earlier ones are done. Above this estimated size of them, no further input starts. */
    private static final long MAX_PENDING_BYTES = 8 << 20;

    private static final int BYTES_PER_FINDING = 400;

    interface Task {
        FileResult run(int index) throws IOException;
    }

    private final List<InputFile> inputs;
    private final Task task;
    private final BatchListener listener;
    /** Tasks normally share the heap under the read lock. A task that needs all of it takes the write lock. */
    private final ReadWriteLock heapLock = new ReentrantReadWriteLock(true);

    private final Map<Integer, FileResult> pending = new HashMap<>();
    private long pendingBytes;
    private int nextIndex;
    private @Nullable Throwable fatal;

    private BatchExecutor(List<InputFile> inputs, Task task, BatchListener listener) {
        this.inputs = inputs;
        this.task = task;
        this.listener = listener;
    }

    static BatchSummary run(List<InputFile> inputs, Task task, BatchListener listener) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        long threads =
                Math.min(runtime.availableProcessors(), Math.max(1, runtime.maxMemory() / HEAP_BYTES_PER_THREAD));
        return run(inputs, task, listener, (int) threads);
    }

    static BatchSummary run(List<InputFile> inputs, Task task, BatchListener listener, int threads) throws IOException {
        try {
            return new BatchExecutor(inputs, task, listener).runOnThreads(Math.min(threads, inputs.size()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private BatchSummary runOnThreads(int threadCount) throws IOException, InterruptedException {
        List<Thread> threads = new ArrayList<>();
        try {
            for (int i = 0; i < threadCount; i++) {
                Thread thread = new Thread(this::runTasks, "stepstream batch " + i);
                thread.start();
                threads.add(thread);
            }
            BatchSummary summary = new BatchSummary();
            for (int index = 0; index < inputs.size(); index++) {
                FileResult result = awaitResult(index);
                summary.add(result);
                listener.onResult(result);
            }
            return summary;
        } finally {
            stop(null);
            for (Thread thread : threads) {
                thread.join();
            }
        }
    }

    private void runTasks() {
        try {
            for (int index = claimNextIndex(); index >= 0; index = claimNextIndex()) {
                FileResult result = runWithRetry(index);
                listener.onProgress();
                addResult(index, result);
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            stop(e);
        }
    }

    /**
     * Runs the task. If it runs out of memory next to other tasks, it is retried alone. A pipe cannot be read twice, so
     * it runs alone from the start.
     */
    private FileResult runWithRetry(int index) {
        InputFile input = inputs.get(index);
        FileResult result = !input.isStandardInput() && Files.isRegularFile(input.path())
                ? runWithLock(heapLock.readLock(), index)
                : null;
        result = result != null ? result : runWithLock(heapLock.writeLock(), index);
        return result != null
                ? result
                : FileResult.failed(input, "worker.memory", "out of memory; give Java more, as with JAVA_OPTS=-Xmx2g");
    }

    /** Runs the task while holding the lock. Returns null if it ran out of memory. */
    private @Nullable FileResult runWithLock(Lock lock, int index) {
        InputFile input = inputs.get(index);
        lock.lock();
        try {
            return task.run(index);
        } catch (IOException e) {
            return FileResult.failed(input, "input.unreadable", Messages.describeFailure(e));
        } catch (UncheckedIOException e) {
            return FileResult.failed(input, "input.unreadable", String.valueOf(e.getMessage()));
        } catch (SchemaException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            return FileResult.failed(input, "worker.defect", "stepstream failed on this document (" + e + ")");
        } catch (OutOfMemoryError e) {
            return null;
        } finally {
            lock.unlock();
        }
    }

    /** Returns the index of the next input, or -1 if none is left. It blocks while too many results are pending. */
    private synchronized int claimNextIndex() throws InterruptedException {
        while (nextIndex < inputs.size() && pendingBytes > MAX_PENDING_BYTES) {
            wait();
        }
        return nextIndex < inputs.size() ? nextIndex++ : -1;
    }

    private synchronized void addResult(int index, FileResult result) {
        pending.put(index, result);
        pendingBytes += estimateBytes(result);
        notifyAll();
    }

    private synchronized FileResult awaitResult(int index) throws InterruptedException {
        FileResult result = pending.remove(index);
        while (result == null) {
            if (fatal instanceof Error error) {
                throw error;
            } else if (fatal != null) {
                throw fatal instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(fatal);
            }
            wait();
            result = pending.remove(index);
        }
        pendingBytes -= estimateBytes(result);
        notifyAll();
        return result;
    }

    private synchronized void stop(@Nullable Throwable cause) {
        fatal = fatal != null ? fatal : cause;
        nextIndex = inputs.size();
        notifyAll();
    }

    private static long estimateBytes(FileResult result) {
        long findings = result.report() == null ? 0 : result.report().findings().size();
        return (findings + 1) * BYTES_PER_FINDING
                + (result.earlierEntry() == null
                        ? 0
                        : result.earlierEntry().report().length());
    }
}
