package io.stepstream.internal.check.interpreter.value;

import java.util.BitSet;

/** The operator LIKE (12.2.5). */
public final class LikePattern {
    private LikePattern() {}

    /**
     * Returns whether the text matches. It tracks all reachable positions at once and never backtracks, so the time is
     * at most the pattern's length times the text's.
     */
    public static boolean matches(String target, String pattern) {
        int[] text = target.codePoints().toArray();
        int[] symbols = pattern.codePoints().toArray();
        BitSet reached = new BitSet();
        reached.set(0);
        for (int i = 0; i < symbols.length && !reached.isEmpty(); i++) {
            boolean negated = symbols[i] == '!' && i + 1 < symbols.length;
            i += negated ? 1 : 0;
            boolean escaped = symbols[i] == '\\' && i + 1 < symbols.length;
            i += escaped ? 1 : 0;
            int symbol = symbols[i];
            BitSet next = new BitSet();
            if (!escaped && (symbol == '*' || symbol == '&')) {
                next.set(symbol == '*' ? reached.nextSetBit(0) : text.length, text.length + 1);
            } else {
                for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
                    if (!escaped && symbol == '$') {
                        next.set(endOfWord(text, at));
                    } else if (at < text.length
                            && (escaped ? symbol == text[at] : matchesCharacter(symbol, text[at])) != negated) {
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

    private static boolean matchesCharacter(int symbol, int character) {
        return switch (symbol) {
            case '@' -> Character.isLetter(character);
            case '^' -> Character.isUpperCase(character);
            case '#' -> character >= '0' && character <= '9';
            case '?' -> true;
            default -> symbol == character;
        };
    }
}
