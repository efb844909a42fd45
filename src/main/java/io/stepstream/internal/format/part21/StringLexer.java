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
 * Reads Part 21 strings. Bytes are decoded before escapes are resolved, because in GBK and Shift-JIS a character's
 * second byte can be a backslash. It is never an apostrophe, so the string's end can be found before decoding.
 */
final class StringLexer {
    private static final String ENCODING_CODE = "string.encoding";

    private final Part21Lexer lexer;
    private final Part21Input input;
    private final FindingCollector findings;
    private final @Nullable Charset encoding;
    private final long maxBytes;
    private final CodePageGuesser guesser = new CodePageGuesser();
    private byte[] content = new byte[256];
    private int length;
    private boolean utf8Allowed;

    StringLexer(Part21Lexer lexer, ReaderContext context) {
        this.lexer = lexer;
        this.input = lexer.input;
        this.findings = context.findings();
        this.encoding = context.encoding();
        this.maxBytes = context.limits().get(Limit.STRING);
    }

    /** Stops reporting raw UTF-8 as a deviation. Edition 3 of Part 21 allows it. */
    void allowUtf8() {
        utf8Allowed = true;
    }

    boolean allowsUtf8() {
        return utf8Allowed;
    }

    /** Reads the string whose opening apostrophe is the next byte. */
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
            readContent(opening);
            values.text(ValueKind.STRING, resolveEscapes(decode(opening), opening));
        }
    }

    /** Adds the likely code page to the warning about non-ASCII bytes. It is called after the last string. */
    void finish() {
        if (encoding == null && findings.hasDeviation(ENCODING_CODE)) {
            findings.addDeviationAdvice(
                    ENCODING_CODE,
                    "if the text looks wrong, name its code page; likely: --encoding " + guesser.guess());
        }
    }

    private void readContent(Position opening) throws IOException {
        length = 0;
        int shiftSearchStart = 0;
        int shiftEnd = -1;
        input.advance();
        while (true) {
            int next = input.peek();
            if (next == Part21Input.END) {
                throw lexer.truncated("the string that opens on line " + opening.line());
            }
            input.advance();
            long line = input.line();
            if (next == '\'' && endsInShift(shiftSearchStart)) {
                shiftSearchStart = length + 1;
                shiftEnd = shiftSearchStart;
            } else if (next == '\'' && input.take('\'')) {
                shiftSearchStart = length + 1;
            } else if (next == '\'' && length == shiftEnd && Part21Lexer.isWordByte(input.peek())) {
                // A word never follows a string, so this apostrophe does not end it.
                lexer.reportDeviation(
                        "string.shift_doubled", "the apostrophe after \\S\\ is doubled, and counts once", opening);
                continue;
            } else if (next == '\'') {
                if (line > opening.line()) {
                    lexer.reportDeviation(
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
        if (length >= maxBytes) {
            throw lexer.limits().exceeded(Limit.STRING);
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
            lexer.reportDeviation(
                    "string.control", "a string holds a tab or another control character, which is kept", at);
        }
        if (ascii) {
            return new String(content, 0, length, StandardCharsets.US_ASCII);
        }
        DecodedString raw = DecodedString.decode(content, 0, length, encoding);
        String quoted = Messages.quote(raw.text());
        switch (raw.basis()) {
            case UTF_8 -> {
                if (!utf8Allowed) {
                    lexer.reportDeviation("string.utf8", quoted + " is raw UTF-8, which only edition 3 allows", at);
                }
            }
            case NAMED -> lexer.reportDeviation("string.code_page", quoted + " has raw bytes, read as " + encoding, at);
            case UTF_8_OVER_NAMED -> reportAmbiguous(quoted, StandardCharsets.UTF_8, at);
            case NAMED_OVER_UTF_8 -> reportAmbiguous(quoted, encoding, at);
            case LATIN_1 -> {
                guesser.addSample(content, length);
                String triedEncodings = encoding == null ? "not UTF-8" : "neither UTF-8 nor --encoding " + encoding;
                lexer.reportDeviation(
                        ENCODING_CODE,
                        quoted + " has raw bytes that are " + triedEncodings + ", and is read as Latin-1",
                        at);
            }
        }
        return raw.text();
    }

    private void reportAmbiguous(String quoted, @Nullable Charset chosen, Position at) {
        lexer.reportDeviation(
                "string.ambiguous", quoted + " is valid both as UTF-8 and as " + encoding + "; read as " + chosen, at);
    }

    private String resolveEscapes(String text, Position at) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringEscapes escapes = new StringEscapes(text);
        String resolved = escapes.resolve();
        if (escapes.firstInvalidEscape != null) {
            lexer.reportDeviation(
                    "string.backslash",
                    "the backslash at " + Messages.quote(escapes.firstInvalidEscape)
                            + " starts no whole escape, and is kept as text",
                    at);
        }
        if (escapes.hasLowerCaseHex) {
            lexer.reportDeviation("string.lower_case", "an escape has its hexadecimal digits in lower case", at);
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(resolved)) {
            lexer.reportDeviation("string.surrogate", "an escape holds half of a surrogate pair, which is kept", at);
        }
        return resolved;
    }
}
