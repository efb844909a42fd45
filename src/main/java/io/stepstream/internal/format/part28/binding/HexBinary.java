package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.store.instance.ValueSyntax;
import org.jspecify.annotations.Nullable;

/**
 * A BINARY value in Part 28's form: complete octets in hexadecimal, and the number of padding bits in the first octet.
 * As in Part 21, the padding comes first.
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

    /** Returns the digits in Part 21's form, or null if the value is invalid or a padding digit is not 0. */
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
