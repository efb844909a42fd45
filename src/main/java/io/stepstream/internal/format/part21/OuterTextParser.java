package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses what lies outside the exchange structure, which is the text from "ISO-10303-21;" to "END-ISO-10303-21;". Any
 * text may come before it, and signatures and any text after it.
 */
final class OuterTextParser {
    static final String START = "ISO-10303-21";
    static final String END = "END-ISO-10303-21";

    private static final int MAX_WORD_LENGTH = 40;

    private final Part21Lexer lexer;
    private final Part21Input input;
    private Position wordStart = Position.START;
    private long wordEnd = -1;

    OuterTextParser(Part21Lexer lexer) {
        this.lexer = lexer;
        this.input = lexer.input;
    }

    /** Consumes everything up to and including "ISO-10303-21;". */
    void readStart() throws IOException {
        if (input.take('\u00EF') && input.take('\u00BB') && input.take('\u00BF')) {
            lexer.reportDeviation("syntax.byte_order_mark", "the file starts with a byte-order mark", Position.START);
        }
        for (boolean text = false; ; text = true) {
            String word = nextWord();
            if (word == null) {
                throw new UnreadableInputException(
                        "format.unknown", "the file has no " + START + "; to start it", Position.START);
            }
            Position at = wordStart;
            if (word.endsWith(START) && !word.endsWith(END) && takeSemicolon()) {
                if (!text && !word.equals(START)) {
                    reportTextBefore(at);
                }
                return;
            }
            if (!text) {
                reportTextBefore(at);
            }
        }
    }

    /** Consumes everything after "END-ISO-10303-21", and returns the signatures in it. */
    List<String> readEnd() throws IOException {
        if (!takeSemicolon()) {
            lexer.reportDeviation("syntax.missing_semicolon", END + " lacks its semicolon", input.position());
        }
        List<String> signatures = new ArrayList<>();
        boolean text = false;
        for (String word = nextWord(); word != null; word = nextWord()) {
            Position at = wordStart;
            if (!text && word.equals("SIGNATURE")) {
                signatures.add(signature(at));
            } else if (word.endsWith(START) && !word.endsWith(END) && skipBlanks() == ';') {
                String message = "a second " + START + "; starts here, and would be lost; split the file in two";
                throw new UnreadableInputException("syntax.second_document", message, at);
            } else if (ValueSyntax.isInstanceName(word) && skipBlanks() == '=') {
                String message = word + " stands after " + END + ";, and would be lost; move it before ENDSEC;";
                throw new UnreadableInputException("syntax.instance_after_end", message, at);
            } else if (!text) {
                text = true;
                lexer.reportDeviation("syntax.text_after", "the text after " + END + "; is left out", at);
            }
        }
        return signatures;
    }

    private boolean takeSemicolon() throws IOException {
        while (skipBlanks() == '/' && input.take('/') && input.take('*')) {
            lexer.skipCommentBody();
        }
        return input.take(';');
    }

    private void reportTextBefore(Position at) {
        lexer.reportDeviation("syntax.text_before", "the text before " + START + "; is left out", at);
    }

    /** SIGNATURE [ ";" ] Base64 "ENDSEC;" */
    private String signature(Position start) throws IOException {
        StringBuilder text = new StringBuilder();
        input.take(';');
        for (int next = input.peek(); next != ';'; next = input.peek()) {
            if (next == Part21Input.END) {
                String message = "the file ends inside the signature that starts on line " + start.line();
                throw new UnreadableInputException("syntax.truncated", message, input.position());
            } else if (text.length() > lexer.limits().get(Limit.STRING)) {
                throw lexer.limits().exceeded(Limit.STRING);
            } else if (next > ' ') {
                text.append((char) next);
            }
            input.advance();
        }
        input.advance();
        int end = Math.max(0, text.length() - "ENDSEC".length());
        if (!text.substring(end).equalsIgnoreCase("ENDSEC") || !ValueSyntax.isBase64(text.substring(0, end))) {
            throw new UnreadableInputException(
                    "syntax.unexpected", "a signature must be Base64 text and then ENDSEC;", start);
        }
        return text.substring(0, end);
    }

    /**
     * Returns the next word in capitals, or any other byte as a word of its own, or null at the end of the file. Of a
     * long word, only the end is kept. This is arbitrary text and not Part 21, so a line end separates words, except
     * inside the start token.
     */
    private @Nullable String nextWord() throws IOException {
        StringBuilder word = new StringBuilder();
        int next = skipBlanks();
        wordStart = input.position();
        // Directly after other text, as in "parts/*.stp", a slash and a star do not open a comment.
        boolean inText = input.offset() == wordEnd;
        while (input.take('/')) {
            if (inText || !input.take('*') || !lexer.skipCommentBody()) {
                wordEnd = input.offset();
                return "/";
            }
            next = skipBlanks();
            wordStart = input.position();
        }
        if (!Part21Lexer.isWordByte(next)) {
            if (next == Part21Input.END) {
                return null;
            }
            input.advance();
            wordEnd = input.offset();
            return String.valueOf((char) next);
        }
        long line = input.line();
        while (Part21Lexer.isWordByte(next) && (input.line() == line || START.startsWith(word.toString()))) {
            if (word.length() == MAX_WORD_LENGTH) {
                word.deleteCharAt(0);
            }
            word.append(Character.toUpperCase((char) next));
            line = input.line();
            input.advance();
            wordEnd = input.offset();
            next = input.peek();
        }
        return word.toString();
    }

    /** Skips blanks, and the NUL and Ctrl-Z bytes that old systems pad a file with. Returns the next byte. */
    private int skipBlanks() throws IOException {
        int next = input.peek();
        for (; next >= 0 && next <= ' '; next = input.peek()) {
            input.advance();
        }
        return next;
    }
}
