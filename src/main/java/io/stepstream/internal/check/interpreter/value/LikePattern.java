package io.stepstream.internal.check.interpreter.value;

import java.util.BitSet;

/** The operator LIKE (12.2.5). */
public final class LikePattern {
    private LikePattern() {}

    /** Follows all the ways to match at once, so that no pattern takes more than its length times the text's. */
    public static boolean matches(String target, String pattern) {
        int[] text = target.codePoints().toArray();
        int[] signs = pattern.codePoints().toArray();
        BitSet reached = new BitSet();
        reached.set(0);
        for (int i = 0; i < signs.length && !reached.isEmpty(); i++) {
            boolean negated = signs[i] == '!' && i + 1 < signs.length;
            i += negated ? 1 : 0;
            boolean escaped = signs[i] == '\\' && i + 1 < signs.length;
            i += escaped ? 1 : 0;
            int sign = signs[i];
            BitSet next = new BitSet();
            if (!escaped && (sign == '*' || sign == '&')) {
                next.set(sign == '*' ? reached.nextSetBit(0) : text.length, text.length + 1);
            } else {
                for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
                    if (!escaped && sign == '$') {
                        next.set(endOfWord(text, at));
                    } else if (at < text.length && (escaped ? sign == text[at] : fits(sign, text[at])) != negated) {
                        next.set(at + 1);
                    }
                }
            }
            reached = next;
        }
        return reached.get(text.length);
    }

    private static int endOfWord(int[] text, int start) {
        int end = start;
        while (end < text.length && text[end] != ' ') {
            end++;
        }
        return end;
    }

    private static boolean fits(int sign, int character) {
        return switch (sign) {
            case '@' -> Character.isLetter(character);
            case '^' -> Character.isUpperCase(character);
            case '#' -> character >= '0' && character <= '9';
            case '?' -> true;
            default -> sign == character;
        };
    }
}
