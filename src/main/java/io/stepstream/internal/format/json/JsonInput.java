package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Wraps Jackson's parser with typed reads, and creates the refusals for unexpected tokens and malformed JSON. */
final class JsonInput implements Closeable {
    /** An allowance for the levels of JSON that surround an instance's values. */
    private static final int ENVELOPE_DEPTH = 10;

    /** Far longer than any entity name plus attribute name. It is limited because Jackson caches thousands of keys. */
    private static final int MAX_KEY_BYTES = 512;

    /** Matches an integer written as a double, such as 12.0. A double holds every integer of up to 15 digits. */
    private static final Pattern EXACT_DOUBLE = Pattern.compile("\\d{1,15}\\.0+");

    private static final int BUFFER_SIZE = 1 << 17;

    final JsonParser parser;
    final Limits limits;

    JsonInput(ByteSource source, Limits limits) throws IOException {
        int maxLength = (int) limits.get(Limit.STRING);
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                // A typed value with several parameters is one level in Part 21, but two in JSON: an object and a list.
                .maxNestingDepth(2 * (int) limits.get(Limit.NESTING) + ENVELOPE_DEPTH)
                .maxNameLength(MAX_KEY_BYTES)
                .maxStringLength(maxLength)
                .maxNumberLength(maxLength)
                .build();
        this.limits = limits;
        this.parser = JsonFactory.builder()
                .streamReadConstraints(constraints)
                .disable(JsonFactory.Feature.CHARSET_DETECTION)
                .build()
                .createParser(new StrictUtf8InputStream(new BufferedInputStream(source.open(), BUFFER_SIZE)));
    }

    /** Returns the position at which the current token starts. */
    Position position() {
        return positionOf(parser.currentTokenLocation());
    }

    void expect(JsonToken token, String expected) throws IOException {
        if (parser.currentToken() != token) {
            throw unexpected(expected);
        }
    }

    boolean atNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    /** Moves to the next member of the current array. Returns false at the array's end. */
    boolean nextMember() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to the value of the current object's next key. Returns the key in lower case, or null at the end. */
    @Nullable
    String nextKey() throws IOException {
        String key = parser.nextFieldName();
        if (key == null) {
            return null;
        }
        parser.nextToken();
        return ValueSyntax.lowerCase(key);
    }

    String readString(String expected) throws IOException {
        expect(JsonToken.VALUE_STRING, expected);
        return parser.getText();
    }

    String readString(Predicate<String> isValid, String expected) throws IOException {
        String text = readString(expected);
        if (!isValid.test(text)) {
            throw unexpected(expected);
        }
        return text;
    }

    /** Reads the name of an entity or a type, and returns it in lower case. */
    String readName(String expected) throws IOException {
        String name = ValueSyntax.lowerCase(readString(expected));
        if (!ValueSyntax.isName(name)) {
            throw unexpected(expected);
        }
        return name;
    }

    /** Reads an integer from 0 to {@code max}. It accepts 12.0, as programs that have only doubles write it. */
    long readInteger(long max, String expected) throws IOException {
        boolean isExactInteger = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                ? parser.getTextLength() <= 19 && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                : parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                        && EXACT_DOUBLE.matcher(parser.getText()).matches();
        if (!isExactInteger || parser.getLongValue() < 0 || parser.getLongValue() > max) {
            throw unexpected(expected);
        }
        return parser.getLongValue();
    }

    UnreadableInputException unexpected(String expected) throws IOException {
        JsonToken token = parser.currentToken();
        String found = token == null
                ? "the end of the file"
                : switch (token) {
                    case START_OBJECT -> "an object";
                    case START_ARRAY -> "a list";
                    case VALUE_STRING -> "the string \"" + Messages.shorten(parser.getText()) + "\"";
                    default -> Messages.shorten(parser.getText());
                };
        return new UnreadableInputException(
                "json.unexpected", "found " + found + ", but expected " + expected, position());
    }

    /** Returns the refusal for a key that the format does not have. Ignoring the key would lose its value. */
    UnreadableInputException unknownKey(String key, String owner, List<String> known) {
        String suggestion = Messages.suggestion(key, known);
        String advice = suggestion.isEmpty() ? "; expected one of " + String.join(", ", known) : suggestion;
        return new UnreadableInputException(
                "json.unknown_key", "\"" + Messages.shorten(key) + "\" is no key of " + owner + advice, position());
    }

    UnreadableInputException repeatedKey(String key) {
        String message = "\"" + Messages.shorten(key) + "\" stands twice in one object, and one value would be lost";
        return new UnreadableInputException("json.repeated_key", message, position());
    }

    static UnreadableInputException missingKey(String key, String owner, Position at) {
        return new UnreadableInputException("json.missing_key", owner + " has no \"" + key + "\"", at);
    }

    /** Returns the refusal for an error of Jackson's parser, with a message that does not mention Jackson. */
    UnreadableInputException malformed(JsonProcessingException error) {
        String message = error.getOriginalMessage();
        Position at = positionOf(error.getLocation() != null ? error.getLocation() : parser.currentLocation());
        if (error instanceof StreamConstraintsException && message.startsWith("Name")) {
            String cause = "a key has more than " + MAX_KEY_BYTES + " bytes, which none of the format has";
            return new UnreadableInputException("json.unknown_key", cause, at);
        }
        if (error instanceof StreamConstraintsException && message.contains("exceeds the maximum")) {
            return limits.exceeded(message.contains("nesting") ? Limit.NESTING : Limit.STRING)
                    .withLocation(null, at);
        }
        if (error instanceof JsonEOFException || message.contains("end-of-input")) {
            return new UnreadableInputException(
                    "syntax.truncated", "the file ends in the middle of the JSON; it has been cut short", at);
        }
        if (message.startsWith("Invalid UTF-8")) {
            return new UnreadableInputException(
                    "json.encoding", "these bytes are not UTF-8; save the JSON as UTF-8", at);
        }
        return new UnreadableInputException(
                "json.malformed", "this is not JSON: " + JsonSyntaxErrors.explain(message), at);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private static Position positionOf(JsonLocation location) {
        return new Position(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }
}
