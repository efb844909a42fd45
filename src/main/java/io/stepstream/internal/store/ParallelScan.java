package io.stepstream.internal.store;

import io.stepstream.internal.base.concurrent.OrderedExecutor;
import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Supplier;

/** A pass over a store in which several cores prepare blocks of instances, and one thread finishes them in order. */
public final class ParallelScan {
    /** A block that is this many times the usual size holds a huge instance. Two of those may not fit the heap. */
    private static final int HUGE = 8;

    /** Takes one block at a time through both steps, and is then used again. */
    public interface Hand {
        /** On any thread. It must change nothing but this hand. */
        void prepare(Iterator<Instance> instances) throws IOException;

        /** On the thread of the pass, for each block in order. Returns false to have the block done plainly. */
        boolean finish() throws IOException;
    }

    /** Does the whole work for one instance, on the thread of the pass. */
    public interface Plain {
        void accept(Instance instance) throws IOException;
    }

    private ParallelScan() {}

    /** The first block is always done plainly, and so a small document is. */
    public static void run(InstanceStore store, Parallelism division, Plain plain, Supplier<Hand> hands)
            throws IOException {
        Deque<Hand> idle = new ArrayDeque<>();
        Deque<InstanceStore.Block> begun = new ArrayDeque<>();
        try (OrderedExecutor<Hand> tasks = new OrderedExecutor<>(division.cores())) {
            for (int ordinal = 0; ordinal < store.size(); ) {
                InstanceStore.Block block = store.blockFrom(ordinal, division.blockSize());
                boolean shared = ordinal > 0 && block.bytes() / HUGE < division.blockSize();
                while (shared ? !tasks.hasRoom() : !tasks.isEmpty()) {
                    idle.push(finish(tasks.take(), begun.remove(), plain));
                }
                if (shared) {
                    Hand hand = idle.isEmpty() ? hands.get() : idle.pop();
                    begun.add(block);
                    tasks.add(() -> {
                        hand.prepare(block.instances());
                        return hand;
                    });
                } else {
                    plainly(block, plain);
                }
                ordinal = block.end();
            }
            while (!tasks.isEmpty()) {
                finish(tasks.take(), begun.remove(), plain);
            }
        }
    }

    private static Hand finish(Hand hand, InstanceStore.Block block, Plain plain) throws IOException {
        if (!hand.finish()) {
            plainly(block, plain);
        }
        return hand;
    }

    private static void plainly(InstanceStore.Block block, Plain plain) throws IOException {
        for (Iterator<Instance> instances = block.instances(); instances.hasNext(); ) {
            plain.accept(instances.next());
        }
    }
}
