package io.stepstream.internal.base.concurrent;

/**
 * How the work on one document is split across threads. The output never depends on it.
 *
 * @param blockSize roughly how many bytes of the input, or of the store, one task handles
 */
public record Parallelism(int cores, int blockSize) {
    /** A block of this size and the output for it fit into a core's cache. */
    private static final int DEFAULT_BLOCK_BYTES = 1 << 17;

    public static Parallelism defaults() {
        return new Parallelism(OrderedExecutor.usableCores(), DEFAULT_BLOCK_BYTES);
    }
}
