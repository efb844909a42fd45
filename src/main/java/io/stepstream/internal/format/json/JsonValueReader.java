package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Reads JSON values into a buffer as they are written, without applying their EXPRESS types, because an instance's
 * "type" may come after its attributes. {@link TypeRestorer} applies the types afterwards.
 */
final class JsonValueReader {
    /** The type name that wraps a value tagged "string" or "real", so that {@link TypeRestorer} does not convert it. */
    static final String EXPLICIT = "=";

    private static final List<String> TAGS =
            List.of("ref", "type", "value", "enum", "binary", "derived", "raw", "string", "real");
    private static final String EXPECTED_VALUE = "a value such as {\"ref\": 12} or {\"type\": ..., \"value\": ...}";

    final ValueBuffer untyped;

    private final JsonInput input;
    private final JsonParser parser;
    private final byte[] ascii = new byte[256];

    JsonValueReader(JsonInput input) {
        this.input = input;
        this.parser = input.parser;
        this.untyped = new ValueBuffer(input.limits);
    }

    /** Adds the members of the list that starts at the current token, and returns how many there are. */
    int readMembers(String expected) throws IOException {
        input.expect(JsonToken.START_ARRAY, expected);
        int count = 0;
        for (; input.nextMember(); count++) {
            readValue();
        }
        return count;
    }

    /** Adds the value that starts at the current token. */
    void readValue() throws IOException {
        switch (parser.currentToken()) {
            case VALUE_STRING -> readString();
            case VALUE_NUMBER_INT -> readNumber(ValueKind.INTEGER);
            case VALUE_NUMBER_FLOAT -> readNumber(ValueKind.REAL);
            case VALUE_TRUE -> untyped.text(ValueKind.ENUMERATION, "t");
            case VALUE_FALSE -> untyped.text(ValueKind.ENUMERATION, "f");
            case VALUE_NULL -> untyped.unset();
            case START_ARRAY -> {
                int mark = untyped.beginAggregate();
                untyped.endAggregate(mark, readMembers("a list"));
            }
            case START_OBJECT -> readTagged();
            default -> throw input.unexpected("a value");
        }
    }

    private void readString() throws IOException {
        int length = copyAscii();
        if (length >= 0) {
            untyped.text(ValueKind.STRING, ascii, 0, length);
        } else {
            untyped.text(ValueKind.STRING, parser.getText());
        }
    }

    private void readNumber(ValueKind kind) throws IOException {
        int length = copyAscii();
        boolean point = false;
        for (int i = 0; i < length; i++) {
            point |= ascii[i] == '.';
            ascii[i] = ascii[i] == 'e' ? (byte) 'E' : ascii[i];
        }
        if (length >= 0 && point == (kind == ValueKind.REAL)) {
            untyped.text(kind, ascii, 0, length);
        } else {
            untyped.number(Objects.requireNonNull(ValueSyntax.normalizeNumber(parser.getText())));
        }
    }

    /** Copies the token's text into {@link #ascii} and returns its length, or -1 if it is too long or not ASCII. */
    private int copyAscii() throws IOException {
        int length = parser.getTextLength();
        if (length > ascii.length) {
            return -1;
        }
        char[] chars = parser.getTextCharacters();
        int offset = parser.getTextOffset();
        int all = 0;
        for (int i = 0; i < length; i++) {
            all |= chars[offset + i];
            ascii[i] = (byte) chars[offset + i];
        }
        return all < 0x80 ? length : -1;
    }

    private void readTagged() throws IOException {
        String tag = input.nextKey();
        if (tag == null) {
            throw input.unexpected(EXPECTED_VALUE);
        }
        switch (tag) {
            case "ref" -> untyped.reference(input.readInteger(Long.MAX_VALUE, "an instance's number"));
            case "type", "value", "parameters" -> readTyped(tag);
            case "enum" -> {
                String item = input.readString(
                        text -> ValueSyntax.isItem(ValueSyntax.lowerCase(text)), "an enumeration item");
                untyped.text(ValueKind.ENUMERATION, ValueSyntax.lowerCase(item));
            }
            case "binary" -> {
                String digits = input.readString(
                        text -> ValueSyntax.isBinary(ValueSyntax.upperCase(text)),
                        "a binary: the count of unused bits, 0 to 3, and hexadecimal digits");
                untyped.text(ValueKind.BINARY, ValueSyntax.upperCase(digits));
            }
            case "raw" ->
                untyped.text(ValueKind.RAW, input.readString(ValueSyntax::isRaw, "one token that is no other value"));
            case "derived" -> {
                input.expect(JsonToken.VALUE_TRUE, "true");
                untyped.derived();
            }
            case "string", "real" -> readExplicit(tag);
            default -> throw input.unknownKey(tag, "a value", TAGS);
        }
        if (parser.nextToken() != JsonToken.END_OBJECT) {
            throw tag.equalsIgnoreCase(parser.currentName())
                    ? input.repeatedKey(tag)
                    : input.unexpected("no further key in a value that has \"" + tag + "\"");
        }
    }

    private void readTyped(String firstKey) throws IOException {
        int start = untyped.position();
        int count;
        if (firstKey.equals("type")) {
            untyped.beginTyped(input.readName("a type's name"));
            count = readTypedContent(readSecondKey(firstKey, List.of("value", "parameters")));
            untyped.endTyped();
        } else {
            int mark = untyped.beginTyped();
            count = readTypedContent(firstKey);
            readSecondKey(firstKey, List.of("type"));
            untyped.endTyped(mark, input.readName("a type's name"));
        }
        untyped.setTypedValueCount(start, count);
    }

    private int readTypedContent(String key) throws IOException {
        if (key.equals("parameters")) {
            return readMembers("a list of parameters");
        }
        readValue();
        return 1;
    }

    private String readSecondKey(String firstKey, List<String> wanted) throws IOException {
        String key = input.nextKey();
        if (key == null) {
            throw JsonInput.missingKey(wanted.get(0), "a typed value", input.position());
        }
        if (!wanted.contains(key)) {
            throw key.equals(firstKey) ? input.repeatedKey(key) : input.unknownKey(key, "a typed value", wanted);
        }
        return key;
    }

    private void readExplicit(String tag) throws IOException {
        untyped.beginTyped(EXPLICIT);
        if (tag.equals("string")) {
            untyped.text(ValueKind.STRING, input.readString("a string"));
        } else if (parser.currentToken().isNumeric()) {
            String digits = Objects.requireNonNull(ValueSyntax.normalizeNumber(parser.getText()));
            untyped.text(ValueKind.REAL, digits.contains(".") ? digits : digits + ".");
        } else {
            throw input.unexpected("a number");
        }
        untyped.endTyped();
    }
}
