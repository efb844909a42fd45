package io.stepstream.internal.check.interpreter.value;

/** A BINARY, as a string of 0 and 1. */
public record BinaryValue(String digits) {
    /** Parses the hexadecimal form of Part 21, whose first digit is the number of unused leading bits. */
    public static BinaryValue ofHex(String hex) {
        StringBuilder bits = new StringBuilder();
        for (int i = 1; i < hex.length(); i++) {
            bits.append(Integer.toBinaryString(16 | Math.max(0, Character.digit(hex.charAt(i), 16))), 1, 5);
        }
        int unused = hex.isEmpty() ? 0 : Math.max(0, Character.digit(hex.charAt(0), 10));
        return new BinaryValue(bits.substring(Math.min(unused, bits.length())));
    }
}
