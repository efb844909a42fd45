package io.stepstream.model;

/**
 * How the work on one document is shared out. No result depends on it.
 *
 * @param blockSize about how many bytes of the input, or of the store, are one task
 */
public record Division(int cores, int blockSize) {
    /** A block of this size, and what is made of it, stay in a core's cache. */
    private static final int BLOCK_SIZE = 1 << 17;

    public static Division usual() {
        return new Division(InOrder.allCores(), BLOCK_SIZE);
    }
}
