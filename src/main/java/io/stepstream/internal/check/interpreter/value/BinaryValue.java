package io.stepstream.internal.check.interpreter.value;

/** A BINARY, as a string of 0 and 1. */
public record BinaryValue(String digits) {
    /** From Part 21's spelling, whose first digit counts the unused leading bits. */
    public static BinaryValue ofHex(String spelled) {
        StringBuilder bits = new StringBuilder();
        for (int i = 1; i < spelled.length(); i++) {
            bits.append(Integer.toBinaryString(16 | Math.max(0, Character.digit(spelled.charAt(i), 16))), 1, 5);
        }
        int unused = spelled.isEmpty() ? 0 : Math.max(0, Character.digit(spelled.charAt(0), 10));
        return new BinaryValue(bits.substring(Math.min(unused, bits.length())));
    }
}
