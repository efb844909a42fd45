package io.stepstream.internal.format.part21;

/** A run of the input's bytes, with a zero after it. */
final class InputBlock {
    static final InputBlock NONE = new InputBlock(new byte[1], 0, false);

    final byte[] bytes;
    final int length;

    /**
     * Whether it begins and ends just after a line that ends in a semicolon. Then it most likely holds whole instances,
     * but those semicolons may as well lie in a string or a comment.
     */
    final boolean likelyComplete;

    InputBlock(byte[] bytes, int length, boolean likelyComplete) {
        this.bytes = bytes;
        this.length = length;
        this.likelyComplete = likelyComplete;
    }
}
