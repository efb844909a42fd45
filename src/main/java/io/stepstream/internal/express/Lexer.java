package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits a text into the tokens of clause 7, one at a time. */
final class Lexer {
    private static final Map<String, TokenKind> KEYWORDS = keywords();

    /** The number of zero characters after the text, so that looking ahead needs no bounds check. */
    private static final int PADDING = 4;

    private static final int ENCODED_CHARACTER_DIGITS = 8;

    private final SourceText source;
    private final char[] chars;
    private final int length;
    private int position;
    private int start;
    private @Nullable String message;

    Lexer(SourceText source) {
        this.source = source;
        this.length = source.text().length();
        this.chars = new char[length + PADDING];
        source.text().getChars(0, length, chars, 0);
    }

    private static Map<String, TokenKind> keywords() {
        Map<String, TokenKind> keywords = new HashMap<>(512);
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                keywords.put(kind.name().toLowerCase(Locale.ROOT), kind);
            }
        }
        return keywords;
    }

    Token next() {
        skipSpaceAndRemarks();
        start = position;
        if (position == length) {
            return token(TokenKind.END_OF_FILE, "");
        }
        char c = chars[position];
        if (isLetter(c)) {
            return word();
        }
        if (isDigit(c)) {
            return number();
        }
        return switch (c) {
            case '\'' -> simpleString();
            case '"' -> encodedString();
            case '%' -> binary();
            default -> token(symbol(), "");
        };
    }

    private Token token(TokenKind kind, String text) {
        return new Token(kind, text, start, position, message);
    }

    private void skipSpaceAndRemarks() {
        message = null;
        boolean startOfLine = position == 0;
        while (position < length) {
            char c = chars[position];
            if (c == '\n' || c == '\r') {
                startOfLine = true;
                position++;
            } else if (c == ' ' || c == '\t' || c == '\f' || c == '\u00A0' || c == '\u001A') {
                // Text copied from a web page has no-break spaces, and a DOS file may end in Ctrl-Z.
                position++;
            } else if (c == '-' && chars[position + 1] == '-') {
                tailRemark(startOfLine);
            } else if (c == '(' && chars[position + 1] == '*') {
                embeddedRemark();
            } else {
                return;
            }
        }
    }

    /** tail_remark = '--' { any character but a line end } . */
    private void tailRemark(boolean startOfLine) {
        int from = position;
        while (position < length && chars[position] != '\n' && chars[position] != '\r') {
            position++;
        }
        if (startOfLine && chars[from + 2] == '!') {
            String line = new String(chars, from + 3, position - from - 3).strip();
            message = message == null ? line : message + " " + line;
        }
    }

    /** embedded_remark = '(*' { any character | embedded_remark } '*)' . */
    private void embeddedRemark() {
        int from = position;
        int open = 0;
        do {
            if (position >= length) {
                throw source.errorAt(from, "this remark is not closed: expected '*)', but found the end of the file");
            } else if (chars[position] == '(' && chars[position + 1] == '*') {
                open++;
                position += 2;
            } else if (chars[position] == '*' && chars[position + 1] == ')') {
                open--;
                position += 2;
            } else {
                position++;
            }
        } while (open > 0);
    }

    /** simple_id = letter { letter | digit | '_' } . */
    private Token word() {
        for (char c = chars[position]; ; c = chars[++position]) {
            if (c >= 'A' && c <= 'Z') {
                chars[position] = (char) (c + ('a' - 'A'));
            } else if ((c < 'a' || c > 'z') && c != '_' && (c < '0' || c > '9')) {
                break;
            }
        }
        String word = new String(chars, start, position - start);
        return token(KEYWORDS.getOrDefault(word, TokenKind.NAME), word);
    }

    /** real_literal = integer_literal | ( digits '.' [ digits ] [ 'e' [ sign ] digits ] ) . */
    private Token number() {
        skipDigits();
        int endOfInteger = position;
        if (accept('.')) {
            skipDigits();
        }
        if (chars[position] == 'e' || chars[position] == 'E') {
            int exponent = chars[position + 1] == '+' || chars[position + 1] == '-' ? position + 2 : position + 1;
            if (isDigit(chars[exponent])) {
                position = exponent;
                skipDigits();
            }
        }
        TokenKind kind = position == endOfInteger ? TokenKind.INTEGER_LITERAL : TokenKind.REAL_LITERAL;
        return token(kind, new String(chars, start, position - start));
    }

    private void skipDigits() {
        while (isDigit(chars[position])) {
            position++;
        }
    }

    /** simple_string_literal = \q { ( \q \q ) | not_quote | \s | \x9 | \xA | \xD } \q . */
    private Token simpleString() {
        do {
            int quote = source.text().indexOf('\'', position + 1);
            if (quote < 0) {
                throw source.errorAt(start, "this string is not closed: expected ', but found the end of the file");
            }
            position = quote + 1;
        } while (chars[position] == '\'');
        return token(
                TokenKind.STRING_LITERAL,
                source.text().substring(start + 1, position - 1).replace("''", "'"));
    }

    /** encoded_string_literal = '"' encoded_character { encoded_character } '"' . */
    private Token encodedString() {
        StringBuilder value = new StringBuilder();
        position++;
        while (!accept('"')) {
            value.appendCodePoint(encodedCharacter());
        }
        return token(TokenKind.STRING_LITERAL, value.toString());
    }

    /** encoded_character = octet octet octet octet . */
    private int encodedCharacter() {
        int from = position;
        int code = 0;
        for (; position < from + ENCODED_CHARACTER_DIGITS; position++) {
            if (!HexFormat.isHexDigit(chars[position])) {
                throw unexpected("eight hexadecimal digits for each character of an encoded string");
            }
            code = code << 4 | HexFormat.fromHexDigit(chars[position]);
        }
        if (!Character.isValidCodePoint(code)) {
            throw source.errorAt(from, source.text().substring(from, position) + " is not a character of ISO 10646");
        }
        return code;
    }

    /** binary_literal = '%' bit { bit } . */
    private Token binary() {
        position++;
        while (chars[position] == '0' || chars[position] == '1') {
            position++;
        }
        if (position == start + 1) {
            throw unexpected("0 or 1 after '%'");
        }
        return token(TokenKind.BINARY_LITERAL, new String(chars, start + 1, position - start - 1));
    }

    private TokenKind symbol() {
        return switch (chars[position++]) {
            case ';' -> TokenKind.SEMICOLON;
            case ',' -> TokenKind.COMMA;
            case '.' -> TokenKind.DOT;
            case '\\' -> TokenKind.BACKSLASH;
            case '?' -> TokenKind.QUESTION_MARK;
            case '(' -> TokenKind.OPEN_PAREN;
            case ')' -> TokenKind.CLOSE_PAREN;
            case '[' -> TokenKind.OPEN_BRACKET;
            case ']' -> TokenKind.CLOSE_BRACKET;
            case '{' -> TokenKind.OPEN_BRACE;
            case '}' -> TokenKind.CLOSE_BRACE;
            case '+' -> TokenKind.PLUS;
            case '-' -> TokenKind.MINUS;
            case '/' -> TokenKind.SLASH;
            case '=' -> TokenKind.EQUAL;
            case '*' -> accept('*') ? TokenKind.POWER : TokenKind.STAR;
            case '|' -> accept('|') ? TokenKind.DOUBLE_BAR : TokenKind.BAR;
            case '>' -> accept('=') ? TokenKind.GREATER_OR_EQUAL : TokenKind.GREATER;
            case '<' -> afterLess();
            case ':' -> afterColon();
            default -> {
                position--;
                throw unexpected("EXPRESS text");
            }
        };
    }

    private TokenKind afterLess() {
        if (accept('=')) {
            return TokenKind.LESS_OR_EQUAL;
        }
        if (accept('>')) {
            return TokenKind.NOT_EQUAL;
        }
        return accept('*') ? TokenKind.DRAWN_FROM : TokenKind.LESS;
    }

    private TokenKind afterColon() {
        if (accept('=')) {
            return accept(':') ? TokenKind.INSTANCE_EQUAL : TokenKind.ASSIGN;
        }
        if (chars[position] == '<' && chars[position + 1] == '>' && chars[position + 2] == ':') {
            position += 3;
            return TokenKind.INSTANCE_NOT_EQUAL;
        }
        return TokenKind.COLON;
    }

    private boolean accept(char expected) {
        if (chars[position] != expected) {
            return false;
        }
        position++;
        return true;
    }

    private SchemaException unexpected(String expected) {
        char c = chars[position];
        String found = c > ' ' && c <= '~'
                ? "'" + c + "'"
                : "the character U+" + HexFormat.of().withUpperCase().toHexDigits(c);
        return source.errorAt(
                position,
                "expected " + expected + ", but found " + (position == length ? "the end of the file" : found));
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
