package io.stepstream.internal.format.part21;

/** A block of the input's bytes. A zero byte follows them, at which the lexers' fast paths stop. */
final class InputBlock {
    static final InputBlock NONE = new InputBlock(new byte[1], 0, false);

    final byte[] bytes;
    final int length;

    /**
     * Whether the block begins and ends just after a line that ends in a semicolon. Then it most likely holds only
     * complete instances. This is not certain, because the semicolons may be inside a string or a comment.
     */
    final boolean likelyComplete;

    InputBlock(byte[] bytes, int length, boolean likelyComplete) {
        this.bytes = bytes;
        this.length = length;
        this.likelyComplete = likelyComplete;
    }
}
