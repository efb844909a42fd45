package io.stepstream.internal.format.part28.binding;

/**
 * Substitutes the characters that a string can hold but XML 1.0 cannot: most control characters, lone surrogates,
 * U+FFFE and U+FFFF. The UTF-16 unit u is written as the private-use character U+F0000 + u. If the string itself has a
 * character that looks like a substitute, that is written as the substitutes of its two surrogates.
 */
public final class CharacterSubstitutes {
    private static final int FIRST_SUBSTITUTE = 0xF0000;

    private CharacterSubstitutes() {}

    public static String toXml(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (isSubstitute(c)) {
                out.appendCodePoint(FIRST_SUBSTITUTE + Character.highSurrogate(c));
                out.appendCodePoint(FIRST_SUBSTITUTE + Character.lowSurrogate(c));
            } else {
                out.appendCodePoint(isForbidden(c) ? FIRST_SUBSTITUTE + c : c);
            }
        }
        return out.toString();
    }

    public static String fromXml(String text) {
        if (text.codePointCount(0, text.length()) == text.length()) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            out.appendCodePoint(isSubstitute(c) ? c - FIRST_SUBSTITUTE : c);
        }
        return out.toString();
    }

    private static boolean isSubstitute(int c) {
        return c >= FIRST_SUBSTITUTE && isForbidden(c - FIRST_SUBSTITUTE);
    }

    private static boolean isForbidden(int c) {
        return c < ' '
                ? c != '\t' && c != '\n' && c != '\r'
                : (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) || c == 0xFFFE || c == 0xFFFF;
    }
}
