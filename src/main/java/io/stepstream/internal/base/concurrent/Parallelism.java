package io.stepstream.internal.base.concurrent;

/**
 * How the work on one document is shared out. No result depends on it.
 *
 * @param blockSize about how many bytes of the input, or of the store, are one task
 */
public record Parallelism(int cores, int blockSize) {
    /** A block of this size, and what is made of it, stay in a core's cache. */
    private static final int BLOCK_SIZE = 1 << 17;

    public static Parallelism usual() {
        return new Parallelism(OrderedExecutor.allCores(), BLOCK_SIZE);
    }
}
