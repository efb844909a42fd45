package io.stepstream.internal.base.concurrent;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several cores and returns their results in the order of submission.
 *
 * <p>Only one thread, the owner, may call its methods. The owner runs pending tasks itself instead of waiting for them.
 * All executors of a process share one thread pool and a fixed number of permits for pending tasks, so many documents
 * at once take little more memory than one.
 */
public final class OrderedExecutor<T> implements AutoCloseable {
    /** The heap that is budgeted for one pending task. A task and its result must take much less than this. */
    private static final long HEAP_BYTES_PER_TASK = 16 << 20;

    /** More cores do not help, because the work that only the owner can do becomes the bottleneck. */
    private static final int MAX_CORES = 8;

    private static final int TASKS_PER_CORE = 4;

    /**
     * Holds the process-wide pool and permits. It is loaded only when a document is large enough to be split across
     * threads.
     */
    private static final class SharedPool {
        static final Semaphore PERMITS = new Semaphore(
                (int) Math.min(TASKS_PER_CORE * MAX_CORES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_TASK));
        static final Executor EXECUTOR = createExecutor();

        private static Executor createExecutor() {
            int count = Math.max(1, usableCores() - 1);
            var pool = new ThreadPoolExecutor(count, count, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "stepstream-blocks");
                thread.setDaemon(true);
                return thread;
            });
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }
    }

    private final int maxTasks;
    private final Deque<FutureTask<T>> tasks = new ArrayDeque<>();
    private int permits;
    private volatile boolean closed;

    /** Creates an executor. With one core, each task runs on the owner when its result is taken. */
    public OrderedExecutor(int cores) {
        this.maxTasks = cores == 1 ? 1 : TASKS_PER_CORE * cores;
    }

    static int usableCores() {
        return Math.min(MAX_CORES, Runtime.getRuntime().availableProcessors());
    }

    /**
     * Returns whether another task may be submitted now, and acquires a permit for it if one is needed. The first
     * pending task needs no permit.
     */
    public boolean hasCapacity() {
        if (tasks.size() > permits && tasks.size() < maxTasks && SharedPool.PERMITS.tryAcquire()) {
            permits++;
        }
        return tasks.size() <= permits;
    }

    public boolean isEmpty() {
        return tasks.isEmpty();
    }

    public void submit(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> {
            if (closed) {
                throw new InterruptedIOException("nobody waits for the result");
            }
            return work.call();
        });
        if (!tasks.isEmpty()) {
            SharedPool.EXECUTOR.execute(task);
        }
        tasks.add(task);
    }

    /** Returns the result of the oldest task, or throws what that task threw. */
    public T take() throws IOException {
        FutureTask<T> oldest = tasks.element();
        for (FutureTask<T> task : tasks) {
            if (oldest.isDone()) {
                break;
            }
            // This does nothing if another thread has already started the task.
            task.run();
        }
        try {
            T result = oldest.get();
            tasks.remove();
            return result;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            throw asIoException(e.getCause());
        }
    }

    /**
     * Cancels the tasks that have not started, and waits for the running ones, which may be reading a spool that is
     * about to be truncated.
     */
    @Override
    public void close() {
        closed = true;
        for (FutureTask<T> task : tasks) {
            task.run();
            while (!task.isDone()) {
                LockSupport.parkNanos(100_000);
            }
        }
        tasks.clear();
        if (permits > 0) {
            SharedPool.PERMITS.release(permits);
            permits = 0;
        }
    }

    private static IOException asIoException(@Nullable Throwable cause) {
        if (cause instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof IOException io ? io : new IOException(cause);
    }
}
