package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import java.io.IOException;
import java.util.Locale;

/** Handles the characters that editors, word processors, merges and failed copies leave between tokens. */
final class StrayCharacters {
    private static final int NO_BREAK_SPACE = 0xA0;
    private static final int CONTROL_Z = 0x1A;
    private static final int CONFLICT_MARKER_LENGTH = 7;
    private static final String INVISIBLE = "\u200B\u2060\uFEFF";
    private static final String QUOTATION_MARKS = "\u0091\u0092\u0093\u0094\u2018\u2019\u201C\u201D";

    private StrayCharacters() {}

    /** Skips the next character, which is not ASCII, if it is a kind of space. Refuses any other. */
    static void skipBlank(Part21Lexer lexer) throws IOException {
        Position start = lexer.input.position();
        int first = lexer.input.peek();
        int character = readCharacter(lexer.input);
        String name = String.format(Locale.ROOT, "U+%04X", character);
        if (character >= NO_BREAK_SPACE && (Character.isSpaceChar(character) || INVISIBLE.indexOf(character) >= 0)) {
            lexer.reportDeviation("syntax.blank", name + " stands between tokens, and is read as a blank", start);
            return;
        }
        String message = QUOTATION_MARKS.indexOf(character) >= 0
                ? "found a curly quotation mark, as word processors write; a string stands between plain apostrophes"
                : "found " + byteName(first) + " outside a string, where only ASCII may stand";
        throw lexer.refusal("syntax.unexpected", message, start);
    }

    /**
     * Describes the next punctuation mark or control byte, with its likely cause. It consumes input, so parsing cannot
     * continue afterwards.
     */
    static String describe(Part21Input input) throws IOException {
        int next = input.peek();
        int run = 0;
        while (run < CONFLICT_MARKER_LENGTH && input.take((char) next)) {
            run++;
        }
        if (run == CONFLICT_MARKER_LENGTH && "<=>|".indexOf(next) >= 0) {
            return "the marker of a merge conflict";
        }
        return switch (next) {
            case 0 -> "the byte 0x00, as a failed copy or download leaves in place of data";
            case CONTROL_Z -> "the byte 0x1A, with which DOS ends a file";
            case '\'' -> "an apostrophe";
            default -> next <= ' ' || next > '~' ? byteName(next) : "'" + (char) next + "'";
        };
    }

    /** Reads one UTF-8 character of up to three bytes, or one Latin-1 byte. Returns U+FFFD for anything else. */
    private static int readCharacter(Part21Input input) throws IOException {
        int first = input.peek();
        input.advance();
        if (first < 0xC2 || first > 0xEF) {
            return first;
        }
        int character = first < 0xE0 ? first & 0x1F : first & 0x0F;
        for (int left = first < 0xE0 ? 1 : 2; left > 0; left--) {
            int next = input.peek();
            if ((next & 0xC0) != 0x80) {
                return 0xFFFD;
            }
            character = character << 6 | (next & 0x3F);
            input.advance();
        }
        return character;
    }

    private static String byteName(int b) {
        return String.format(Locale.ROOT, "the byte 0x%02X", b);
    }
}
