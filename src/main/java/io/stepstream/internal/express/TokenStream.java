package io.stepstream.internal.express;

import io.stepstream.diagnostic.SchemaException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parsers' shared place in the text, with one further token of look-ahead. */
final class TokenStream {
    /** Far beyond any published schema, and far within a thread's stack. */
    private static final int MAX_NESTING = 200;

    private static final int MAX_QUOTED = 40;

    private final SourceText source;
    private final Lexer lexer;
    private Token current;
    private @Nullable Token following;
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
        if (following == null) {
            following = lexer.next();
        }
        return following.kind() == kind;
    }

    /** The text of the {@code --!} remarks above the current token. */
    @Nullable
    String message() {
        return current.message();
    }

    Token advance() {
        Token token = current;
        previousEnd = token.end();
        current = following == null ? lexer.next() : following;
        following = null;
        return token;
    }

    boolean accept(TokenKind kind) {
        if (current.kind() != kind) {
            return false;
        }
        advance();
        return true;
    }

    /** Accepts the keyword of a clause. A message above it is meant for the first rule, which may share its line. */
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

    /** The keyword that ends a block and its semicolon; {@code otherwise} is what else could have stood here. */
    void end(TokenKind keyword, String otherwise) {
        if (!accept(keyword)) {
            throw unexpected(otherwise + " or " + keyword.describe());
        }
        expect(TokenKind.SEMICOLON);
    }

    Identifier name() {
        if (!atName()) {
            throw unexpected("a name");
        }
        return word();
    }

    /** A name where a keyword can mean nothing else: IFC has UNKNOWN among the items of an enumeration. */
    Identifier word() {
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
        closeList(TokenKind.CLOSE_PAREN);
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

    void closeList(TokenKind bracket) {
        if (!accept(bracket)) {
            throw unexpected("',' or " + bracket.describe());
        }
    }

    /** [ rule_label_id ':' ]. A rule without a label goes by its number, which no label can clash with. */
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

    /** From {@code start} to the end of the last token taken. */
    Span spanFrom(int start) {
        return new Span(source, start, previousEnd);
    }

    /** Each production that can contain itself calls this first, and {@link #leave} last. */
    void enter() {
        if (++nesting > MAX_NESTING) {
            throw source.fault(offset(), "the text is nested more than " + MAX_NESTING + " levels deep");
        }
    }

    void leave() {
        nesting--;
    }

    SchemaException unexpected(String expected) {
        return source.fault(offset(), "expected " + expected + ", but found " + found());
    }

    private String found() {
        if (at(TokenKind.END_OF_FILE) || at(TokenKind.STRING_LITERAL)) {
            return kind().describe();
        }
        String text = source.text().substring(offset(), Math.min(current.end(), offset() + MAX_QUOTED));
        return kind().isKeyword() ? "the keyword " + kind().describe() : "'" + text + "'";
    }
}
