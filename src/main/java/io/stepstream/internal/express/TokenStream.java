package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one text, shared by all the parsers. It holds the current token and one token of look-ahead. */
final class TokenStream {
    /** Much deeper than any published schema, and still safe for a thread's stack. */
    private static final int MAX_NESTING = 200;

    private static final int MAX_QUOTE_LENGTH = 40;

    private final SourceText source;
    private final Lexer lexer;
    private Token current;
    private @Nullable Token lookAhead;
    private int previousEnd;
    private int nesting;

    TokenStream(SourceText source) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.current = lexer.next();
    }

    TokenKind kind() {
        return current.kind();
    }

    String text() {
        return current.text();
    }

    Span span() {
        return new Span(source, current.start(), current.end());
    }

    boolean at(TokenKind kind) {
        return current.kind() == kind;
    }

    boolean atName() {
        return current.kind().canBeName();
    }

    boolean followedBy(TokenKind kind) {
        if (lookAhead == null) {
            lookAhead = lexer.next();
        }
        return lookAhead.kind() == kind;
    }

    /** Returns the text of the {@code --!} remarks above the current token. */
    @Nullable
    String message() {
        return current.message();
    }

    Token advance() {
        Token token = current;
        previousEnd = token.end();
        current = lookAhead == null ? lexer.next() : lookAhead;
        lookAhead = null;
        return token;
    }

    boolean accept(TokenKind kind) {
        if (current.kind() != kind) {
            return false;
        }
        advance();
        return true;
    }

    /**
     * Accepts the keyword of a clause. A message above the keyword is passed on to the first rule, which may be on the
     * same line.
     */
    boolean acceptClause(TokenKind keyword) {
        String message = current.message();
        if (!accept(keyword)) {
            return false;
        }
        if (message != null && current.message() == null) {
            current = new Token(current.kind(), current.text(), current.start(), current.end(), message);
        }
        return true;
    }

    void expect(TokenKind kind) {
        if (!accept(kind)) {
            throw unexpected(kind.describe());
        }
    }

    /**
     * Consumes the keyword that ends a block, and its semicolon. {@code otherwise} says, for the error message, what
     * else is allowed here.
     */
    void expectEnd(TokenKind keyword, String otherwise) {
        if (!accept(keyword)) {
            throw unexpected(otherwise + " or " + keyword.describe());
        }
        expect(TokenKind.SEMICOLON);
    }

    Identifier name() {
        if (!atName()) {
            throw unexpected("a name");
        }
        return nameOrKeyword();
    }

    /**
     * Consumes a name in a place where a keyword is allowed as one. IFC, for example, has an enumeration item UNKNOWN.
     */
    Identifier nameOrKeyword() {
        if (!at(TokenKind.NAME) && !kind().isKeyword()) {
            throw unexpected("a name");
        }
        Token token = advance();
        return new Identifier(token.text(), spanFrom(token.start()));
    }

    /** '(' name { ',' name } ')' */
    List<Identifier> nameList() {
        expect(TokenKind.OPEN_PAREN);
        List<Identifier> names = names();
        expectListEnd(TokenKind.CLOSE_PAREN);
        return names;
    }

    /** name { ',' name } */
    List<Identifier> names() {
        List<Identifier> names = new ArrayList<>();
        do {
            names.add(name());
        } while (accept(TokenKind.COMMA));
        return List.copyOf(names);
    }

    void expectListEnd(TokenKind bracket) {
        if (!accept(bracket)) {
            throw unexpected("',' or " + bracket.describe());
        }
    }

    /**
     * [ rule_label_id ':' ]. For a rule without a label it returns the rule's number, which cannot clash with a label.
     */
    String label(int number) {
        if (!atName() || !followedBy(TokenKind.COLON)) {
            return Integer.toString(number);
        }
        String label = advance().text();
        advance();
        return label;
    }

    int offset() {
        return current.start();
    }

    /** Returns the span from {@code start} to the end of the last consumed token. */
    Span spanFrom(int start) {
        return new Span(source, start, previousEnd);
    }

    /** Limits the depth of recursion. Each recursive production calls this first and {@link #leaveNesting} last. */
    void enterNesting() {
        if (++nesting > MAX_NESTING) {
            throw source.errorAt(offset(), "the text is nested more than " + MAX_NESTING + " levels deep");
        }
    }

    void leaveNesting() {
        nesting--;
    }

    SchemaException unexpected(String expected) {
        return source.errorAt(offset(), "expected " + expected + ", but found " + describeCurrent());
    }

    private String describeCurrent() {
        if (at(TokenKind.END_OF_FILE) || at(TokenKind.STRING_LITERAL)) {
            return kind().describe();
        }
        String text = source.text().substring(offset(), Math.min(current.end(), offset() + MAX_QUOTE_LENGTH));
        return kind().isKeyword() ? "the keyword " + kind().describe() : "'" + text + "'";
    }
}
