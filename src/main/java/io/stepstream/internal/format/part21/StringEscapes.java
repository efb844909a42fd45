package io.stepstream.internal.format.part21;

import io.stepstream.internal.format.ByteOutput;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the backslash escapes of Part 21 strings, which the standard calls control directives. A backslash
 * that starts no complete escape is read as a backslash, so that a Windows path or a damaged escape is kept unchanged.
 */
final class StringEscapes {
    private static final String END_RUN = "\\X0\\";
    private static final String HEX = "0123456789ABCDEF";

    /** The text at the first backslash that starts no complete escape, for the finding; null if there is none. */
    @Nullable
    String firstInvalidEscape;

    boolean hasLowerCaseHex;

    private final String text;
    private final StringBuilder out = new StringBuilder();
    private char page = 'A';
    private int at;

    /** Prepares to resolve a string's content, in which doubled apostrophes have already been made single. */
    StringEscapes(String text) {
        this.text = text;
    }

    /**
     * Returns whether the content ends in a \S\ that lacks its character. The next apostrophe is then that character,
     * and does not end the string.
     */
    static boolean endsInShift(String text) {
        StringEscapes escapes = new StringEscapes(text + "A");
        while (escapes.at < text.length() - 3) {
            escapes.resolveNext();
        }
        return escapes.at == text.length() - 3 && text.endsWith("\\S\\");
    }

    String resolve() {
        while (at < text.length()) {
            resolveNext();
        }
        return out.toString();
    }

    /**
     * Writes a string's content in ASCII. Other characters are escaped with \X2\, which every reader supports, and only
     * those beyond the Basic Multilingual Plane with \X4\.
     */
    static void write(String text, ByteOutput out) throws IOException {
        int runDigits = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            int digits = c >= ' ' && c <= '~' ? 0 : 4 * Character.charCount(c);
            if (digits != runDigits) {
                out.writeAscii(runDigits == 0 ? "" : END_RUN);
                out.writeAscii(digits == 0 ? "" : digits == 4 ? "\\X2\\" : "\\X4\\");
                runDigits = digits;
            }
            for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
                out.write(HEX.charAt(c >> shift & 0xF));
            }
            if (digits == 0) {
                out.write(c);
            }
            if (c == '\'' || c == '\\') {
                out.write(c);
            }
        }
        out.writeAscii(runDigits == 0 ? "" : END_RUN);
    }

    private void resolveNext() {
        if (text.charAt(at) == '\\') {
            if (tryBackslash()
                    || tryHexRun("\\X2\\", 4)
                    || tryHexRun("\\X4\\", 8)
                    || trySingleByte()
                    || tryShift()
                    || tryPage()) {
                return;
            }
            firstInvalidEscape = firstInvalidEscape != null
                    ? firstInvalidEscape
                    : text.substring(at, Math.min(text.length(), at + 16));
        }
        out.append(text.charAt(at++));
    }

    private boolean tryBackslash() {
        return text.startsWith("\\\\", at) && emit("\\", 2);
    }

    private boolean tryHexRun(String opening, int digits) {
        if (!text.startsWith(opening, at)) {
            return false;
        }
        StringBuilder run = new StringBuilder();
        int end = at + opening.length();
        for (; !text.startsWith(END_RUN, end); end += digits) {
            long code = parseHex(end, digits);
            if (code < 0 || code > Character.MAX_CODE_POINT) {
                return false;
            }
            run.appendCodePoint((int) code);
        }
        return emit(run, end + END_RUN.length() - at);
    }

    private boolean trySingleByte() {
        long code = text.startsWith("\\X\\", at) ? parseHex(at + 3, 2) : -1;
        return code >= 0 && emit(String.valueOf((char) code), 5);
    }

    /** Resolves \S\ and a character: its code plus 128, in the part of ISO 8859 that the last \P selected. */
    private boolean tryShift() {
        if (!text.startsWith("\\S\\", at) || at + 3 >= text.length() || text.charAt(at + 3) > '~') {
            return false;
        }
        byte[] code = {(byte) (text.charAt(at + 3) + 128)};
        String character = new String(code, Charset.forName("ISO-8859-" + (page - 'A' + 1)));
        return character.charAt(0) != '\uFFFD' && emit(character, 4);
    }

    private boolean tryPage() {
        boolean isPage = text.startsWith("\\P", at) && text.startsWith("\\", at + 3);
        if (!isPage || text.charAt(at + 2) < 'A' || text.charAt(at + 2) > 'I') {
            return false;
        }
        page = text.charAt(at + 2);
        return emit("", 4);
    }

    private boolean emit(CharSequence characters, int length) {
        for (int i = at + 3; text.charAt(at + 1) == 'X' && i < at + length; i++) {
            hasLowerCaseHex |= text.charAt(i) >= 'a';
        }
        out.append(characters);
        at += length;
        return true;
    }

    private long parseHex(int start, int digits) {
        long code = 0;
        for (int i = start; i < start + digits; i++) {
            int digit = i < text.length() && text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            code = code << 4 | digit;
        }
        return code;
    }
}
