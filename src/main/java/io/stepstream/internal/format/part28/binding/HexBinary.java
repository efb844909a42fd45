package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.store.instance.ValueSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A binary as Part 28 has it: whole octets, and the count of bits that only fill the first one up. They are leading
 * bits, as in Part 21.
 */
public record HexBinary(String octets, int extraBits) {
    private static final int DIGIT_BITS = 4;

    public static HexBinary of(String part21) {
        int unused = part21.charAt(0) - '0';
        String digits = part21.substring(1);
        return digits.length() % 2 == 0
                ? new HexBinary(digits, unused)
                : new HexBinary("0" + digits, unused + DIGIT_BITS);
    }

    /** The model's spelling, or null where this is no binary, or a digit that only fills up is not 0. */
    public @Nullable String toPart21() {
        int paddingDigits = extraBits / DIGIT_BITS;
        if (octets.length() % 2 != 0
                || extraBits < 0
                || paddingDigits > 1
                || (paddingDigits == 1 && !octets.startsWith("0"))) {
            return null;
        }
        String digits = extraBits % DIGIT_BITS + ValueSyntax.upperCase(octets.substring(paddingDigits));
        return ValueSyntax.isBinary(digits) ? digits : null;
    }
}
