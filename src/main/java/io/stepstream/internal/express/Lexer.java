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

    /** Stands behind the text, so that looking ahead needs no test for its end. */
    private static final int PADDING = 4;

    private static final int ENCODED_CHARACTER_DIGITS = 8;

    private final SourceText source;
    private final char[] chars;
    private final int length;
    private int at;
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
        start = at;
        if (at == length) {
            return token(TokenKind.END_OF_FILE, "");
        }
        char c = chars[at];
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
        return new Token(kind, text, start, at, message);
    }

    private void skipSpaceAndRemarks() {
        message = null;
        boolean startOfLine = at == 0;
        while (at < length) {
            char c = chars[at];
            if (c == '\n' || c == '\r') {
                startOfLine = true;
                at++;
            } else if (c == ' ' || c == '\t' || c == '\f' || c == '\u00A0' || c == '\u001A') {
                // Text copied from a web page has no-break spaces, and a DOS file may end in Ctrl-Z.
                at++;
            } else if (c == '-' && chars[at + 1] == '-') {
                tailRemark(startOfLine);
            } else if (c == '(' && chars[at + 1] == '*') {
                embeddedRemark();
            } else {
                return;
            }
        }
    }

    /** tail_remark = '--' { any character but a line end } . */
    private void tailRemark(boolean startOfLine) {
        int from = at;
        while (at < length && chars[at] != '\n' && chars[at] != '\r') {
            at++;
        }
        if (startOfLine && chars[from + 2] == '!') {
            String line = new String(chars, from + 3, at - from - 3).strip();
            message = message == null ? line : message + " " + line;
        }
    }

    /** embedded_remark = '(*' { any character | embedded_remark } '*)' . */
    private void embeddedRemark() {
        int from = at;
        int open = 0;
        do {
            if (at >= length) {
                throw source.fault(from, "this remark is not closed: expected '*)', but found the end of the file");
            } else if (chars[at] == '(' && chars[at + 1] == '*') {
                open++;
                at += 2;
            } else if (chars[at] == '*' && chars[at + 1] == ')') {
                open--;
                at += 2;
            } else {
                at++;
            }
        } while (open > 0);
    }

    /** simple_id = letter { letter | digit | '_' } . */
    private Token word() {
        for (char c = chars[at]; ; c = chars[++at]) {
            if (c >= 'A' && c <= 'Z') {
                chars[at] = (char) (c + ('a' - 'A'));
            } else if ((c < 'a' || c > 'z') && c != '_' && (c < '0' || c > '9')) {
                break;
            }
        }
        String word = new String(chars, start, at - start);
        return token(KEYWORDS.getOrDefault(word, TokenKind.NAME), word);
    }

    /** real_literal = integer_literal | ( digits '.' [ digits ] [ 'e' [ sign ] digits ] ) . */
    private Token number() {
        skipDigits();
        int endOfInteger = at;
        if (take('.')) {
            skipDigits();
        }
        if (chars[at] == 'e' || chars[at] == 'E') {
            int exponent = chars[at + 1] == '+' || chars[at + 1] == '-' ? at + 2 : at + 1;
            if (isDigit(chars[exponent])) {
                at = exponent;
                skipDigits();
            }
        }
        TokenKind kind = at == endOfInteger ? TokenKind.INTEGER_LITERAL : TokenKind.REAL_LITERAL;
        return token(kind, new String(chars, start, at - start));
    }

    private void skipDigits() {
        while (isDigit(chars[at])) {
            at++;
        }
    }

    /** simple_string_literal = \q { ( \q \q ) | not_quote | \s | \x9 | \xA | \xD } \q . */
    private Token simpleString() {
        do {
            int quote = source.text().indexOf('\'', at + 1);
            if (quote < 0) {
                throw source.fault(start, "this string is not closed: expected ', but found the end of the file");
            }
            at = quote + 1;
        } while (chars[at] == '\'');
        return token(
                TokenKind.STRING_LITERAL,
                source.text().substring(start + 1, at - 1).replace("''", "'"));
    }

    /** encoded_string_literal = '"' encoded_character { encoded_character } '"' . */
    private Token encodedString() {
        StringBuilder value = new StringBuilder();
        at++;
        while (!take('"')) {
            value.appendCodePoint(encodedCharacter());
        }
        return token(TokenKind.STRING_LITERAL, value.toString());
    }

    /** encoded_character = octet octet octet octet . */
    private int encodedCharacter() {
        int from = at;
        int code = 0;
        for (; at < from + ENCODED_CHARACTER_DIGITS; at++) {
            if (!HexFormat.isHexDigit(chars[at])) {
                throw unexpected("eight hexadecimal digits for each character of an encoded string");
            }
            code = code << 4 | HexFormat.fromHexDigit(chars[at]);
        }
        if (!Character.isValidCodePoint(code)) {
            throw source.fault(from, source.text().substring(from, at) + " is not a character of ISO 10646");
        }
        return code;
    }

    /** binary_literal = '%' bit { bit } . */
    private Token binary() {
        at++;
        while (chars[at] == '0' || chars[at] == '1') {
            at++;
        }
        if (at == start + 1) {
            throw unexpected("0 or 1 after '%'");
        }
        return token(TokenKind.BINARY_LITERAL, new String(chars, start + 1, at - start - 1));
    }

    private TokenKind symbol() {
        return switch (chars[at++]) {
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
            case '*' -> take('*') ? TokenKind.POWER : TokenKind.STAR;
            case '|' -> take('|') ? TokenKind.DOUBLE_BAR : TokenKind.BAR;
            case '>' -> take('=') ? TokenKind.GREATER_OR_EQUAL : TokenKind.GREATER;
            case '<' -> afterLess();
            case ':' -> afterColon();
            default -> {
                at--;
                throw unexpected("EXPRESS text");
            }
        };
    }

    private TokenKind afterLess() {
        if (take('=')) {
            return TokenKind.LESS_OR_EQUAL;
        }
        if (take('>')) {
            return TokenKind.NOT_EQUAL;
        }
        return take('*') ? TokenKind.DRAWN_FROM : TokenKind.LESS;
    }

    private TokenKind afterColon() {
        if (take('=')) {
            return take(':') ? TokenKind.SAME : TokenKind.ASSIGN;
        }
        if (chars[at] == '<' && chars[at + 1] == '>' && chars[at + 2] == ':') {
            at += 3;
            return TokenKind.NOT_SAME;
        }
        return TokenKind.COLON;
    }

    private boolean take(char expected) {
        if (chars[at] != expected) {
            return false;
        }
        at++;
        return true;
    }

    private SchemaException unexpected(String expected) {
        char c = chars[at];
        String found = c > ' ' && c <= '~'
                ? "'" + c + "'"
                : "the character U+" + HexFormat.of().withUpperCase().toHexDigits(c);
        return source.fault(
                at, "expected " + expected + ", but found " + (at == length ? "the end of the file" : found));
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
