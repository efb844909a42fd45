package io.stepstream.internal.store;

import io.stepstream.internal.base.concurrent.OrderedExecutor;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Supplier;

/**
 * Scans a store on several cores. Workers prepare blocks of instances in parallel, and the calling thread finishes the
 * blocks in order.
 */
public final class ParallelScan {
    /**
     * A block that is this many times the normal size holds a huge instance. It is processed alone, because two such
     * blocks may not fit into the heap.
     */
    private static final int HUGE_BLOCK_FACTOR = 8;

    /** Prepares and then finishes one block at a time. It is reused for later blocks. */
    public interface BlockWorker {
        /** Prepares a block. It may run on any thread, so it must change nothing but this worker. */
        void prepare(Iterator<Instance> instances) throws IOException;

        /**
         * Finishes the prepared block. It runs on the calling thread, in block order. If it returns false, the block is
         * passed to the {@link SequentialWorker} instead.
         */
        boolean finish() throws IOException;
    }

    /** Does all the work for one instance, on the calling thread. */
    public interface SequentialWorker {
        void accept(Instance instance) throws IOException;
    }

    private ParallelScan() {}

    /** Scans the store. The first block is always processed sequentially, so a small document needs no other thread. */
    public static void run(
            InstanceStore store, Parallelism parallelism, SequentialWorker sequential, Supplier<BlockWorker> workers)
            throws IOException {
        Deque<BlockWorker> idle = new ArrayDeque<>();
        Deque<InstanceStore.Block> pending = new ArrayDeque<>();
        try (OrderedExecutor<BlockWorker> tasks = new OrderedExecutor<>(parallelism.cores())) {
            for (int ordinal = 0; ordinal < store.size(); ) {
                InstanceStore.Block block = store.blockFrom(ordinal, parallelism.blockSize());
                boolean parallel = ordinal > 0 && block.bytes() / HUGE_BLOCK_FACTOR < parallelism.blockSize();
                while (parallel ? !tasks.hasCapacity() : !tasks.isEmpty()) {
                    idle.push(finish(tasks.take(), pending.remove(), sequential));
                }
                if (parallel) {
                    BlockWorker worker = idle.isEmpty() ? workers.get() : idle.pop();
                    pending.add(block);
                    tasks.submit(() -> {
                        worker.prepare(block.instances());
                        return worker;
                    });
                } else {
                    processSequentially(block, sequential);
                }
                ordinal = block.end();
            }
            while (!tasks.isEmpty()) {
                finish(tasks.take(), pending.remove(), sequential);
            }
        }
    }

    private static BlockWorker finish(BlockWorker worker, InstanceStore.Block block, SequentialWorker sequential)
            throws IOException {
        if (!worker.finish()) {
            processSequentially(block, sequential);
        }
        return worker;
    }

    private static void processSequentially(InstanceStore.Block block, SequentialWorker sequential) throws IOException {
        for (Iterator<Instance> instances = block.instances(); instances.hasNext(); ) {
            sequential.accept(instances.next());
        }
    }
}
