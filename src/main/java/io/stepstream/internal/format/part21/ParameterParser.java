package io.stepstream.internal.format.part21;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.List;

/** Parses parameter lists into packed values. It needs no schema, because Part 21's syntax shows each value's kind. */
final class ParameterParser {
    final ValueBuffer values;
    final StringLexer strings;

    private final Part21Lexer lexer;
    private final Part21Input input;
    private final ReaderContext context;
    private final byte[] item = new byte[128];

    ParameterParser(Part21Lexer lexer, ReaderContext context) {
        this.lexer = lexer;
        this.input = lexer.input;
        this.context = context;
        this.values = new ValueBuffer(context.limits());
        this.strings = new StringLexer(lexer, context);
    }

    /** Adds the values of "(" [ parameter { "," parameter } ] ")", and returns how many there are. */
    int list() throws IOException {
        lexer.expect('(', "before the values");
        if (lexer.take(')')) {
            return 0;
        }
        for (int count = 1; ; count++) {
            parameter();
            int next = lexer.peekToken();
            if (next != ',' && next != ')') {
                throw lexer.unexpected("',' or ')' after a value" + apostropheHint());
            }
            input.advance();
            if (next == ')') {
                return count;
            }
        }
    }

    /** Parses a parameter list into objects, for the parts of a file that are not instances. */
    List<Value> listOfValues() throws IOException {
        values.clear();
        return values.toValues(list());
    }

    Value value() throws IOException {
        values.clear();
        parameter();
        return values.toValues(1).get(0);
    }

    private void parameter() throws IOException {
        int next = lexer.peekToken();
        switch (next) {
            case '#' -> reference();
            case '\'' -> strings.read(values);
            case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
            case '.' -> enumeration();
            case '(' -> {
                int mark = values.beginAggregate();
                values.endAggregate(mark, list());
            }
            case '$' -> {
                input.advance();
                values.unset();
            }
            case '*' -> {
                input.advance();
                values.derived();
            }
            case ',', ')' -> {
                lexer.reportDeviation(
                        "syntax.empty_parameter", "a value is left out, and is read as $", input.position());
                values.unset();
            }
            case '"' -> binary();
            case '<' -> values.text(ValueKind.RAW, "<" + lexer.enclosed('>', "resource") + ">");
            default -> {
                Keyword type = lexer.fastKeyword();
                if (type != null) {
                    typed(type.name);
                } else {
                    anyWord();
                }
            }
        }
    }

    private void reference() throws IOException {
        long id = lexer.fastInstanceName();
        if (id >= 0) {
            values.reference(id);
        } else {
            anyWord();
        }
    }

    /** Parses a number. The fast path copies the bytes of a number that is already in canonical form. */
    private void number() throws IOException {
        byte[] buffer = input.buffer;
        int start = input.at;
        int first = buffer[start] == '-' ? start + 1 : start;
        int end = skipDigits(buffer, first);
        boolean plain = end > first && (buffer[first] != '0' || end == first + 1);
        ValueKind kind = ValueKind.INTEGER;
        if (buffer[end] == '.') {
            kind = ValueKind.REAL;
            end = skipDigits(buffer, end + 1);
            if (buffer[end] == 'E') {
                int exponent = buffer[end + 1] == '-' || buffer[end + 1] == '+' ? end + 2 : end + 1;
                end = skipDigits(buffer, exponent);
                plain &= end > exponent;
            }
        }
        if (plain && endsValue(buffer[end])) {
            values.text(kind, buffer, start, end - start);
            input.at = end;
        } else {
            anyWord();
        }
    }

    private void enumeration() throws IOException {
        byte[] buffer = input.buffer;
        int end = input.at + 1;
        int length = 0;
        for (byte b = buffer[end]; length < item.length; b = buffer[++end]) {
            boolean letter = b >= 'A' && b <= 'Z';
            if (!letter && b != '_' && (length == 0 || b < '0' || b > '9')) {
                break;
            }
            item[length++] = (byte) (letter ? b | ' ' : b);
        }
        if (length > 0 && buffer[end] == '.' && endsValue(buffer[end + 1])) {
            values.text(ValueKind.ENUMERATION, item, 0, length);
            input.at = end + 1;
        } else {
            anyWord();
        }
    }

    /** Parses any value that is written without quotes or brackets. The fast paths fall back to this. */
    private void anyWord() throws IOException {
        Position start = input.position();
        String word = lexer.word();
        if (word.isEmpty() || input.peek() == Part21Input.END) {
            throw lexer.unexpected("a value");
        }
        String number = ValueSyntax.normalizePart21Number(word);
        boolean dotted = word.length() > 2 && word.startsWith(".") && word.endsWith(".");
        if (number != null) {
            reportNumberSpelling(word, number, start);
            values.number(number);
        } else if (ValueSyntax.isInstanceName(word)) {
            values.reference(lexer.parseInstanceNumber(word, start));
        } else if (dotted && ValueSyntax.isItem(ValueSyntax.lowerCase(word.substring(1, word.length() - 1)))) {
            values.text(ValueKind.ENUMERATION, lexer.normalizeCase(word, start).substring(1, word.length() - 1));
        } else if (ValueSyntax.isName(ValueSyntax.lowerCase(word)) && lexer.peekToken() == '(') {
            typed(lexer.normalizeCase(word, start));
        } else if (word.equals("-nan") && input.take('(')) {
            addRaw(readNanSuffix(), start);
        } else {
            addRaw(word, start);
        }
    }

    /** Reads the rest of "-nan(ind)", which Microsoft's C library prints, and a point that an exporter may add. */
    private String readNanSuffix() throws IOException {
        String kind = lexer.word();
        lexer.expect(')', "to end -nan(" + Messages.shorten(kind));
        return "-nan(" + kind + ")" + (input.take('.') ? "." : "");
    }

    private void reportNumberSpelling(String written, String number, Position start) {
        int first = written.startsWith("-") || written.startsWith("+") ? 1 : 0;
        boolean pointAdded = number.indexOf('.') >= 0 && written.indexOf('.') <= first;
        if (pointAdded || written.chars().anyMatch(c -> c > '9' && c != 'E')) {
            String message = Messages.shorten(written) + " is read as " + Messages.shorten(number);
            lexer.reportDeviation("number.spelling", message + ", which is how Part 21 spells a REAL", start);
        }
    }

    private void typed(String type) throws IOException {
        int start = values.position();
        values.beginTyped(type);
        int count = list();
        values.endTyped();
        values.setTypedValueCount(start, count);
    }

    private void binary() throws IOException {
        Position start = input.position();
        String digits = lexer.enclosed('"', "binary; a string stands between apostrophes");
        if (ValueSyntax.isBinary(ValueSyntax.upperCase(digits))) {
            values.text(ValueKind.BINARY, ValueSyntax.upperCase(lexer.normalizeCase(digits, start)));
        } else {
            addRaw('"' + digits + '"', start);
        }
    }

    /** Keeps a token that is no ordinary value as it is written, so that the damage affects only this one value. */
    private void addRaw(String token, Position start) {
        if (!ValueSyntax.isRaw(token)) {
            throw lexer.unexpected(token, "a value", start);
        }
        String shown = Messages.shorten(token);
        if (isNotFinite(token)) {
            lexer.reportDeviation(
                    "number.not_finite", shown + " is not a finite number, and is kept as written", start);
        } else if (!ValueSyntax.isExternal(token)) {
            String message = lexer.withInstancePrefix(shown + " is no Part 21 value, and is kept as written");
            context.findings()
                    .add(Severity.ERROR, Finding.Kind.SYNTAX, "value.unreadable", message, lexer.instanceId(), start);
        }
        values.text(ValueKind.RAW, token);
    }

    /** Returns whether the token is how a C library prints infinity or NaN, perhaps with a point added. */
    private static boolean isNotFinite(String token) {
        String word =
                ValueSyntax.upperCase(token.startsWith("-") || token.startsWith("+") ? token.substring(1) : token);
        for (String spelling : List.of("1.#INF", "1.#IND", "1.#QNAN", "1.#SNAN", "NAN(")) {
            if (word.startsWith(spelling)) {
                return true;
            }
        }
        return List.of("INF", "INFINITY", "NAN")
                .contains(word.endsWith(".") ? word.substring(0, word.length() - 1) : word);
    }

    /** Returns advice for unexpected text right after a string. The likely cause is an undoubled apostrophe. */
    private String apostropheHint() {
        return input.previous() == '\'' ? "; an apostrophe in a string must be doubled" : "";
    }

    private static int skipDigits(byte[] buffer, int from) {
        int at = from;
        while (buffer[at] >= '0' && buffer[at] <= '9') {
            at++;
        }
        return at;
    }

    private static boolean endsValue(byte b) {
        return b == ',' || b == ')' || b == ' ';
    }
}
