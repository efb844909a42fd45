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
 * Runs tasks on several cores, and gives their results in the order of the tasks. One thread owns it, and works on the
 * tasks too instead of waiting. All documents of a process share the other threads and a fixed number of places for
 * tasks, so that many documents at once take little more memory than one.
 */
public final class OrderedExecutor<T> implements AutoCloseable {
    /** A task and its result must take well below this much heap. */
    private static final long HEAP_FOR_A_PLACE = 16 << 20;

    /** Beyond these, the owner's share of the work is the limit. */
    private static final int MOST_CORES = 8;

    private static final int PLACES_FOR_A_CORE = 4;

    /** Loaded only by a document that is large enough to be shared out. */
    private static final class Shared {
        static final Semaphore PLACES = new Semaphore((int)
                Math.min(PLACES_FOR_A_CORE * MOST_CORES, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_PLACE));
        static final Executor THREADS = threads();

        private static Executor threads() {
            int count = Math.max(1, allCores() - 1);
            var pool = new ThreadPoolExecutor(count, count, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "stepstream-blocks");
                thread.setDaemon(true);
                return thread;
            });
            pool.allowCoreThreadTimeOut(true);
            return pool;
        }
    }

    private final int most;
    private final Deque<FutureTask<T>> tasks = new ArrayDeque<>();
    private int places;
    private volatile boolean closed;

    /** With one core, each task runs when its result is taken. */
    public OrderedExecutor(int cores) {
        this.most = cores == 1 ? 1 : PLACES_FOR_A_CORE * cores;
    }

    static int allCores() {
        return Math.min(MOST_CORES, Runtime.getRuntime().availableProcessors());
    }

    /** Whether another task may be added now. There is always room for one. */
    public boolean hasRoom() {
        if (tasks.size() > places && tasks.size() < most && Shared.PLACES.tryAcquire()) {
            places++;
        }
        return tasks.size() <= places;
    }

    public boolean isEmpty() {
        return tasks.isEmpty();
    }

    public void add(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> {
            if (closed) {
                throw new InterruptedIOException("nobody waits for the result");
            }
            return work.call();
        });
        if (!tasks.isEmpty()) {
            Shared.THREADS.execute(task);
        }
        tasks.add(task);
    }

    /** The result of the oldest task, or what that threw. */
    public T take() throws IOException {
        FutureTask<T> oldest = tasks.element();
        for (FutureTask<T> task : tasks) {
            if (oldest.isDone()) {
                break;
            }
            // This does nothing where another thread has begun it.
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
            throw rethrown(e.getCause());
        }
    }

    /** Waits for the tasks that are running, as they may be reading a spool that is about to be cut. */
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
        if (places > 0) {
            Shared.PLACES.release(places);
            places = 0;
        }
    }

    private static IOException rethrown(@Nullable Throwable cause) {
        if (cause instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof IOException io ? io : new IOException(cause);
    }
}
