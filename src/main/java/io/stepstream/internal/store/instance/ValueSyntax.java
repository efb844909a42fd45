package io.stepstream.internal.store.instance;

import io.stepstream.model.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Defines the syntax of names, numbers and all other text that is not a string value. Every reader checks its input
 * against it, so that whatever has been read can be written in every format and read again.
 */
public final class ValueSyntax {
    private ValueSyntax() {}

    /**
     * Returns whether the text is an enumeration item: lower-case letters, digits and underscores, with no digit first.
     */
    public static boolean isItem(String text) {
        return !text.isEmpty() && !isDigit(text.charAt(0)) && consistsOf(text, 0, "_") && isLowerCase(text);
    }

    /** Returns whether the text is an entity or type name: like an item, but with '!' first if it is user-defined. */
    public static boolean isName(String text) {
        return isItem(text.startsWith("!") ? text.substring(1) : text);
    }

    /** Returns whether the text is a binary: the count of unused bits, then upper-case hexadecimal digits. */
    public static boolean isBinary(String text) {
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isDigit(c) && (c < 'A' || c > 'F')) {
                return false;
            }
        }
        return text.equals("0") || (text.length() > 1 && text.charAt(0) >= '0' && text.charAt(0) <= '3');
    }

    /** Returns whether the text is allowed between the angle brackets of an anchor's name or of a reference. */
    public static boolean isUri(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '<' || c == '>') {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the text has only Base64 characters, as a signature must. */
    public static boolean isBase64(String text) {
        return consistsOf(text, 0, "+/=");
    }

    /**
     * Returns whether Part 21 reads the text as one {@link Value.Raw}, and not as another kind of value or as several.
     */
    public static boolean isRaw(String text) {
        if (text.length() >= 2 && text.startsWith("<") && text.endsWith(">")) {
            return isUri(text.substring(1, text.length() - 1));
        }
        if (text.isEmpty() || !consistsOf(text, 0, "_.+-#@\"")) {
            return text.equals("-nan(ind)") || text.equals("-nan(ind).");
        }
        char first = text.charAt(0);
        boolean enclosed = text.length() > 1 && text.charAt(text.length() - 1) == first;
        String inner = enclosed ? text.substring(1, text.length() - 1) : "";
        return switch (first) {
            case '#' -> !isInstanceName(text);
            case '"' -> !isBinary(upperCase(inner));
            default -> normalizePart21Number(text) == null && !(first == '.' && isItem(lowerCase(inner)));
        };
    }

    /** Returns whether a raw token is from Part 21's edition 3: a resource, a value instance or a constant's name. */
    public static boolean isExternal(String raw) {
        return raw.startsWith("<")
                || (raw.length() > 1 && (raw.startsWith("@") || raw.startsWith("#")) && consistsOf(raw, 1, "_"));
    }

    /**
     * Returns whether the text can name an entry of the REFERENCE section: '#' or '@', and a number that fits a long.
     */
    public static boolean isOccurrenceName(String text) {
        if (text.length() < 2 || "#@".indexOf(text.charAt(0)) < 0 || skipDigits(text, 1) < text.length()) {
            return false;
        }
        return text.length() < 40 && new BigInteger(text.substring(1)).bitLength() < Long.SIZE;
    }

    /** Returns whether the text is '#' followed by digits. */
    public static boolean isInstanceName(String text) {
        return text.length() > 1 && text.charAt(0) == '#' && skipDigits(text, 1) == text.length();
    }

    /**
     * Converts a decimal number to Part 21's syntax without a plus sign or leading zeros, or returns null if the text
     * is not a number. A number with a point or an exponent is a REAL, and its result always has a point.
     */
    public static @Nullable String normalizeNumber(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = skipDigits(text, start);
        boolean hasPoint = point < text.length() && text.charAt(point) == '.';
        int fractionEnd = hasPoint ? skipDigits(text, point + 1) : point;
        if (point == start && fractionEnd <= point + 1) {
            return null;
        }
        boolean hasExponent = fractionEnd < text.length();
        if (hasExponent && !isExponent(text, fractionEnd)) {
            return null;
        }
        while (start < point - 1 && text.charAt(start) == '0') {
            start++;
        }
        StringBuilder out = new StringBuilder(text.startsWith("-") ? "-" : "");
        out.append(start == point ? "0" : text.substring(start, point)).append(text, point, fractionEnd);
        if (hasExponent) {
            out.append(hasPoint ? "E" : ".E").append(text, fractionEnd + 1, text.length());
        }
        return out.toString();
    }

    /** Like {@link #normalizeNumber}, but also accepts Fortran's D as the exponent letter in a number with a point. */
    public static @Nullable String normalizePart21Number(String text) {
        return normalizeNumber(
                text.indexOf('.') < 0 ? text : text.replace('D', 'E').replace('d', 'E'));
    }

    /**
     * Converts only ASCII letters to lower case. Otherwise the Kelvin sign would become a 'k' and pass as part of a
     * name.
     */
    public static String lowerCase(String text) {
        return shift(text, 'A', 'Z', 'a' - 'A');
    }

    public static String upperCase(String text) {
        return shift(text, 'a', 'z', 'A' - 'a');
    }

    private static String shift(String text, char first, char last, int by) {
        char[] chars = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= first && c <= last) {
                chars = chars == null ? text.toCharArray() : chars;
                chars[i] = (char) (c + by);
            }
        }
        return chars == null ? text : new String(chars);
    }

    private static boolean isLowerCase(String text) {
        return lowerCase(text).equals(text);
    }

    private static boolean isExponent(String text, int at) {
        int digits = at + 1 < text.length() && "+-".indexOf(text.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
        return (text.charAt(at) | ' ') == 'e' && digits < text.length() && skipDigits(text, digits) == text.length();
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean consistsOf(String text, int from, String marks) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && !isDigit(c) && marks.indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
