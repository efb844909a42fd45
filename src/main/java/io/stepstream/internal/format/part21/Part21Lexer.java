package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Part 21's blanks, comments, punctuation marks and words, and creates the findings about them.
 * {@link StringLexer} reads the strings.
 */
final class Part21Lexer {
    private static final long NO_INSTANCE = -1;
    private static final int MAX_FAST_PATH_DIGITS = 18;
    private static final int VERTICAL_TAB = 0x0B;

    final Part21Input input;

    private final ReaderContext context;
    private final KeywordCache keywords = new KeywordCache();
    private final StringBuilder word = new StringBuilder();
    private long instanceId = NO_INSTANCE;
    private long instanceLine;

    Part21Lexer(Part21Input input, ReaderContext context) {
        this.input = input;
        this.context = context;
    }

    /** Sets the instance that findings refer to from here on. */
    void enterInstance(long id, Position start) {
        instanceId = id;
        instanceLine = start.line();
    }

    void leaveInstance() {
        instanceId = NO_INSTANCE;
    }

    @Nullable
    Long instanceId() {
        return instanceId == NO_INSTANCE ? null : instanceId;
    }

    /** Skips blanks and comments, and returns the first byte of the next token without consuming it. */
    int peekToken() throws IOException {
        while (true) {
            int next = input.peek();
            if ((byte) next > ' ' && next != '/' && next != '\\') {
                return next;
            } else if (next == ' ' || next == '\t' || next == '\f' || next == VERTICAL_TAB) {
                input.advance();
            } else if (next == '/') {
                skipComment();
            } else if (next == '\\') {
                skipPrintDirective();
            } else if (next > 0x7F) {
                StrayCharacters.skipBlank(this);
            } else {
                return next;
            }
        }
    }

    boolean take(char mark) throws IOException {
        if (peekToken() != mark) {
            return false;
        }
        input.advance();
        return true;
    }

    void expect(char mark, String purpose) throws IOException {
        if (!take(mark)) {
            throw unexpected("'" + mark + "' " + purpose);
        }
    }

    /** Consumes the semicolon that ends a statement. */
    void endStatement(String description) throws IOException {
        if (!take(';')) {
            throw unexpected("';' after " + description);
        }
    }

    /** Like {@link #peekToken}, for the start of a statement: it also skips and reports extra semicolons. */
    int peekStatement() throws IOException {
        while (peekToken() == ';') {
            reportDeviation("syntax.extra_semicolon", "a semicolon ends nothing, and is passed over", input.position());
            input.advance();
        }
        return input.peek();
    }

    /** Reads a run of letters, digits and signs: a name, number, enumeration item or reference. It may be empty. */
    String word() throws IOException {
        word.setLength(0);
        for (int next = input.peek(); isWordByte(next); next = input.peek()) {
            append(next);
        }
        return word.toString();
    }

    /** Like {@link #word}, but stops after END-ISO-10303-21, which arbitrary text may follow. */
    String sectionWord() throws IOException {
        word.setLength(0);
        while (isWordByte(input.peek())) {
            append(input.peek());
            if (word.length() == OuterTextParser.END.length()
                    && OuterTextParser.END.equalsIgnoreCase(word.toString())) {
                break;
            }
        }
        return word.toString();
    }

    /** Reads the text between the opening mark, which is the next byte, and the closing one. */
    String enclosed(char close, String description) throws IOException {
        word.setLength(0);
        input.advance();
        for (int next = input.peek(); next != close; next = input.peek()) {
            if (next < ' ' || next > '~' || next == '<' || (close == '"' && !isWordByte(next))) {
                throw unexpected("'" + close + "' to end the " + description);
            }
            append(next);
        }
        input.advance();
        return word.toString();
    }

    /** Reads the name of an entity or a section from the next token. */
    Keyword keyword(String expected) throws IOException {
        peekToken();
        Keyword keyword = fastKeyword();
        if (keyword != null) {
            return keyword;
        }
        Position start = input.position();
        String text = word();
        if (text.isEmpty() || input.peek() == Part21Input.END) {
            throw unexpected(expected);
        }
        if (!ValueSyntax.isName(ValueSyntax.lowerCase(text))) {
            throw unexpected(text, expected, start);
        }
        return keywords.of(normalizeCase(text, start));
    }

    /** Reads a keyword in capitals that a parenthesis follows. For any other, consumes nothing and returns null. */
    @Nullable
    Keyword fastKeyword() {
        byte[] buffer = input.buffer;
        int start = input.at;
        int end = start;
        int hash = 0;
        for (byte b = buffer[end]; (b >= 'A' && b <= 'Z') || b == '_' || (b >= '0' && b <= '9'); b = buffer[++end]) {
            hash = 31 * hash + b;
        }
        if (buffer[start] < 'A' || (buffer[end] != '(' && (buffer[end] != ' ' || buffer[end + 1] != '('))) {
            return null;
        }
        input.at = end;
        return keywords.of(buffer, start, end, hash);
    }

    /** Reads an instance name such as #12, whose '#' is the next byte, and returns its number. */
    long instanceName() throws IOException {
        long id = fastInstanceName();
        if (id >= 0) {
            return id;
        }
        Position start = input.position();
        String name = word();
        if (!ValueSyntax.isInstanceName(name)) {
            throw input.peek() == Part21Input.END
                    ? truncated("")
                    : unexpected(name, "an instance's number, as #12", start);
        }
        return parseInstanceNumber(name, start);
    }

    /** The fast path of {@link #instanceName}. Where it does not apply, it consumes nothing and returns -1. */
    long fastInstanceName() {
        byte[] buffer = input.buffer;
        int start = input.at + 1;
        int end = start;
        long id = 0;
        byte b = buffer[end];
        for (; b >= '0' && b <= '9'; b = buffer[++end]) {
            id = id * 10 + (b - '0');
        }
        if (end == start || end - start > MAX_FAST_PATH_DIGITS || (b != ',' && b != ')' && b != '=' && b != ' ')) {
            return -1;
        }
        input.at = end;
        return id;
    }

    long parseInstanceNumber(String instanceName, Position start) {
        try {
            return Long.parseLong(instanceName, 1, instanceName.length(), 10);
        } catch (NumberFormatException e) {
            throw refusal(
                    "instance.number",
                    Messages.shorten(instanceName) + " is beyond the largest instance number, " + Long.MAX_VALUE,
                    start);
        }
    }

    /**
     * Returns a keyword or enumeration item in lower case, as it is stored. Reports a deviation if the file did not
     * have it in capitals, as Part 21 requires.
     */
    String normalizeCase(String text, Position start) {
        if (!ValueSyntax.upperCase(text).equals(text)) {
            reportDeviation(
                    "syntax.lower_case",
                    Messages.shorten(text) + " should be in capitals, and is read as if it were",
                    start);
        }
        return ValueSyntax.lowerCase(text);
    }

    Limits limits() {
        return context.limits();
    }

    /** Reports a tolerated deviation from Part 21's syntax. */
    void reportDeviation(String code, String message, Position at) {
        context.findings().addDeviation(code, withInstancePrefix(message), instanceId(), at);
    }

    UnreadableInputException refusal(String code, String message, Position at) {
        return new UnreadableInputException(code, withInstancePrefix(message), instanceId(), at);
    }

    /** Returns the refusal for the next byte or word, which is not what was expected. */
    UnreadableInputException unexpected(String expected) throws IOException {
        int next = input.peek();
        Position at = input.position();
        if (next == Part21Input.END) {
            return truncated("");
        }
        if (isWordByte(next)) {
            return unexpected(word(), expected, at);
        }
        String found = StrayCharacters.describe(input);
        return refusal("syntax.unexpected", "found " + found + ", but expected " + expected, at);
    }

    UnreadableInputException unexpected(String found, String expected, Position at) {
        return refusal("syntax.unexpected", "found " + Messages.quote(found) + ", but expected " + expected, at);
    }

    /**
     * Returns the refusal for a file that ends too early.
     *
     * @param inside the string or comment that is still open, as the message describes it; empty if there is none
     */
    UnreadableInputException truncated(String inside) {
        String where = instanceId == NO_INSTANCE
                ? "before END-ISO-10303-21"
                : "in the middle of #" + instanceId + ", which starts on line " + instanceLine;
        String message = inside.isEmpty()
                ? "the file ends " + where + "; it has been cut short"
                : "the file ends inside " + inside + ", " + where + "; it is cut short, or that was never closed";
        return new UnreadableInputException("syntax.truncated", message, instanceId(), input.position());
    }

    String withInstancePrefix(String message) {
        return instanceId == NO_INSTANCE ? message : "#" + instanceId + ": " + message;
    }

    static boolean isWordByte(int b) {
        return (b >= 'A' && b <= 'Z')
                || (b >= '0' && b <= '9')
                || (b >= 'a' && b <= 'z')
                || (b > ' ' && "_.+-#@!".indexOf(b) >= 0);
    }

    private void append(int next) {
        if (word.length() >= limits().get(Limit.STRING)) {
            throw limits().exceeded(Limit.STRING);
        }
        word.append((char) next);
        input.advance();
    }

    /** Skips blanks and comments, and the list of exported instances between slashes that may follow ENDSCOPE. */
    void skipExportList() throws IOException {
        while (input.peek() == ' ' || input.peek() == '\t' || input.peek() == '/') {
            boolean slash = input.peek() == '/';
            input.advance();
            if (slash && input.take('*')) {
                skipCommentBody();
            } else if (slash) {
                while (!input.take('/')) {
                    if ("#0123456789, \t".indexOf(input.peek()) < 0) {
                        throw unexpected("'/' to end the list of exported instances");
                    }
                    input.advance();
                }
            }
        }
    }

    private void skipComment() throws IOException {
        Position start = input.position();
        input.advance();
        if (!input.take('*')) {
            throw refusal("syntax.unexpected", "found '/' outside a string; a comment is written /* so */", start);
        }
        if (!skipCommentBody()) {
            throw truncated("the comment that opens on line " + start.line());
        }
    }

    /** Skips the rest of a comment whose opening has been read. Returns false if the file ends first. */
    boolean skipCommentBody() throws IOException {
        for (int next = input.peek(); next != Part21Input.END; next = input.peek()) {
            input.advance();
            if (next == '*' && input.take('/')) {
                return true;
            }
        }
        return false;
    }

    /** Skips \N\ or \F\. They ask a printer for a new line or page, and are allowed wherever a blank is. */
    private void skipPrintDirective() throws IOException {
        Position start = input.position();
        input.advance();
        if (!(input.take('N') || input.take('F')) || !input.take('\\')) {
            throw refusal("syntax.unexpected", "found a backslash outside a string", start);
        }
    }
}
