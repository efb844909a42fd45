package io.stepstream.internal.format.part21;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads strings. Bytes become characters before escapes are resolved, because in GBK and Shift-JIS a character's second
 * byte can be a backslash. It is never an apostrophe, so the end can be found in the bytes.
 */
final class StringLexer {
    private static final String ENCODING = "string.encoding";

    private final Part21Lexer tokens;
    private final Part21Input input;
    private final FindingCollector findings;
    private final @Nullable Charset encoding;
    private final long longest;
    private final CodePageGuesser guess = new CodePageGuesser();
    private byte[] content = new byte[256];
    private int length;
    private boolean utf8Allowed;

    StringLexer(Part21Lexer tokens, ReaderContext reading) {
        this.tokens = tokens;
        this.input = tokens.input;
        this.findings = reading.findings();
        this.encoding = reading.encoding();
        this.longest = reading.limits().get(Limit.STRING);
    }

    /** From here on raw UTF-8 is no liberty: edition 3 has it. */
    void allowUtf8() {
        utf8Allowed = true;
    }

    boolean allowsUtf8() {
        return utf8Allowed;
    }

    /** Reads the string whose apostrophe is next. */
    void read(ValueBuffer values) throws IOException {
        byte[] buffer = input.buffer;
        int start = input.at + 1;
        int end = start;
        byte b = buffer[end];
        while (b >= ' ' && b != '\'' && b != '\\' && b != 0x7F) {
            b = buffer[++end];
        }
        if (b == '\'' && (buffer[end + 1] == ',' || buffer[end + 1] == ')' || buffer[end + 1] == ' ')) {
            values.text(ValueKind.STRING, buffer, start, end - start);
            input.at = end + 1;
        } else {
            Position opening = input.position();
            collect(opening);
            values.text(ValueKind.STRING, resolve(decode(opening), opening));
        }
    }

    /** Completes the warning on undeclared bytes, now that all of them have been seen. */
    void finish() {
        if (encoding == null && findings.hasLiberty(ENCODING)) {
            findings.advise(
                    ENCODING, "if the text looks wrong, name its code page; likely: --encoding " + guess.likely());
        }
    }

    private void collect(Position opening) throws IOException {
        length = 0;
        int unshifted = 0;
        int shifted = -1;
        input.advance();
        while (true) {
            int next = input.peek();
            if (next == Part21Input.END) {
                throw tokens.truncated("the string that opens on line " + opening.line());
            }
            input.advance();
            long line = input.line();
            if (next == '\'' && endsInShift(unshifted)) {
                unshifted = length + 1;
                shifted = unshifted;
            } else if (next == '\'' && input.take('\'')) {
                unshifted = length + 1;
            } else if (next == '\'' && length == shifted && Part21Lexer.isWordByte(input.peek())) {
                // No string is followed by a word, so this does not end it.
                tokens.liberty(
                        "string.shift_doubled", "the apostrophe after \\S\\ is doubled, and counts once", opening);
                continue;
            } else if (next == '\'') {
                if (line > opening.line()) {
                    tokens.liberty(
                            "string.line_break", "a string runs over a line end, which is no part of it", opening);
                }
                return;
            }
            append(next);
        }
    }

    private boolean endsInShift(int from) {
        return length - from >= 3
                && content[length - 1] == '\\'
                && content[length - 2] == 'S'
                && StringEscapes.endsInShift(
                        DecodedString.decode(content, from, length, encoding).text());
    }

    private void append(int next) {
        if (length >= longest) {
            throw tokens.limits().passed(Limit.STRING);
        }
        if (length == content.length) {
            content = Arrays.copyOf(content, length * 2);
        }
        content[length++] = (byte) next;
    }

    private String decode(Position at) {
        boolean ascii = true;
        boolean control = false;
        for (int i = 0; i < length; i++) {
            ascii &= content[i] >= 0;
            control |= (content[i] >= 0 && content[i] < ' ') || content[i] == 0x7F;
        }
        if (control) {
            tokens.liberty("string.control", "a string holds a tab or another control character, which is kept", at);
        }
        if (ascii) {
            return new String(content, 0, length, StandardCharsets.US_ASCII);
        }
        DecodedString raw = DecodedString.decode(content, 0, length, encoding);
        String quoted = Messages.quote(raw.text());
        switch (raw.basis()) {
            case UTF_8 -> {
                if (!utf8Allowed) {
                    tokens.liberty("string.utf8", quoted + " is raw UTF-8, which only edition 3 allows", at);
                }
            }
            case NAMED -> tokens.liberty("string.code_page", quoted + " has raw bytes, read as " + encoding, at);
            case UTF_8_OVER_NAMED -> ambiguous(quoted, StandardCharsets.UTF_8, at);
            case NAMED_OVER_UTF_8 -> ambiguous(quoted, encoding, at);
            case LATIN_1 -> {
                guess.add(content, length);
                String not = encoding == null ? "not UTF-8" : "neither UTF-8 nor --encoding " + encoding;
                tokens.liberty(ENCODING, quoted + " has raw bytes that are " + not + ", and is read as Latin-1", at);
            }
        }
        return raw.text();
    }

    private void ambiguous(String quoted, @Nullable Charset chosen, Position at) {
        tokens.liberty(
                "string.ambiguous", quoted + " is valid both as UTF-8 and as " + encoding + "; read as " + chosen, at);
    }

    private String resolve(String text, Position at) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringEscapes escapes = new StringEscapes(text);
        String resolved = escapes.resolve();
        if (escapes.damaged != null) {
            tokens.liberty(
                    "string.backslash",
                    "the backslash at " + Messages.quote(escapes.damaged)
                            + " starts no whole escape, and is kept as text",
                    at);
        }
        if (escapes.lowerCaseHex) {
            tokens.liberty("string.lower_case", "an escape has its hexadecimal digits in lower case", at);
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(resolved)) {
            tokens.liberty("string.surrogate", "an escape holds half of a surrogate pair, which is kept", at);
        }
        return resolved;
    }
}
