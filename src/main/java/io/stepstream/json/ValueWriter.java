package io.stepstream.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import io.stepstream.model.Expected;
import io.stepstream.model.Value;
import io.stepstream.model.ValueCursor;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.SimpleType.Kind;
import io.stepstream.schema.Type;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes values. One that has its attribute's type is written bare, and {@link Restoration} gives the type back. Any
 * other says what it is wherever the bare spelling would be read as something else.
 */
final class ValueWriter {
    private static final SerializedString REF = new SerializedString("ref");

    private final JsonGenerator json;
    private final Dictionary dictionary;
    private char[] digits = new char[64];

    ValueWriter(JsonGenerator json, Dictionary dictionary) {
        this.json = json;
        this.dictionary = dictionary;
    }

    /** Writes the field "parameters" with the next values. */
    void writeParameters(ValueCursor values, int count) throws IOException {
        json.writeArrayFieldStart("parameters");
        for (int i = 0; i < count; i++) {
            write(values, null);
        }
        json.writeEndArray();
    }

    void writeParameters(List<Value> values) throws IOException {
        writeParameters(ValueCursor.over(values), values.size());
    }

    void write(Value value) throws IOException {
        write(ValueCursor.over(List.of(value)), null);
    }

    /** Writes the value at the cursor, and moves past it. */
    void write(ValueCursor value, @Nullable Type type) throws IOException {
        switch (value.kind()) {
            case AGGREGATE -> {
                Type member = Expected.member(type);
                json.writeStartArray();
                for (int i = value.enterAggregate(); i > 0; i--) {
                    write(value, member);
                }
                json.writeEndArray();
                return;
            }
            case TYPED -> {
                String name = value.enterTyped();
                json.writeStartObject();
                json.writeStringField("type", name);
                json.writeFieldName("value");
                write(value, type == null ? null : dictionary.type(name));
                json.writeEndObject();
                return;
            }
            case PARAMETERS -> {
                json.writeStartObject();
                json.writeStringField("type", value.enterTyped());
                writeParameters(value, value.enterAggregate());
                json.writeEndObject();
                return;
            }
            case UNSET -> json.writeNull();
            case DERIVED -> {
                json.writeStartObject();
                json.writeBooleanField("derived", true);
                json.writeEndObject();
            }
            case REFERENCE -> {
                json.writeStartObject();
                json.writeFieldName(REF);
                json.writeNumber(value.reference());
                json.writeEndObject();
            }
            case INTEGER -> number(value, Expected.is(type, Kind.REAL));
            case REAL -> {
                boolean tagged = open("real", Expected.is(type, Kind.INTEGER));
                number(value, false);
                close(tagged);
            }
            case STRING -> text(value, "string", Restoration.readsStrings(type));
            case BINARY -> text(value, "binary", !Expected.is(type, Kind.BINARY));
            case RAW -> text(value, "raw", true);
            case ENUMERATION -> enumeration(value, type);
        }
        value.skip();
    }

    private void enumeration(ValueCursor value, @Nullable Type type) throws IOException {
        boolean logical = Expected.is(type, Kind.LOGICAL);
        int letter = value.textLength() == 1 ? value.bytes()[value.textStart()] : 0;
        if ((logical || Expected.is(type, Kind.BOOLEAN)) && (letter == 't' || letter == 'f')) {
            json.writeBoolean(letter == 't');
        } else if (logical && letter == 'u') {
            json.writeString(Restoration.UNKNOWN);
        } else {
            text(value, "enum", !Expected.isEnumeration(type));
        }
    }

    /** Passes the digits on, with the zero that JSON wants after a bare point. */
    private void number(ValueCursor value, boolean addPoint) throws IOException {
        byte[] bytes = value.bytes();
        int end = value.textStart() + value.textLength();
        if (digits.length < value.textLength() + 2) {
            digits = new char[value.textLength() + 2];
        }
        int size = 0;
        for (int i = value.textStart(); i < end; i++) {
            digits[size++] = (char) bytes[i];
            if (bytes[i] == '.' && (i + 1 == end || bytes[i + 1] == 'E')) {
                digits[size++] = '0';
            }
        }
        if (addPoint) {
            digits[size++] = '.';
            digits[size++] = '0';
        }
        json.writeNumber(digits, 0, size);
    }

    private void text(ValueCursor value, String tag, boolean needsTag) throws IOException {
        boolean tagged = open(tag, needsTag);
        if (mayHoldLoneSurrogate(value)) {
            json.writeString(value.text());
        } else {
            json.writeUTF8String(value.bytes(), value.textStart(), value.textLength());
        }
        close(tagged);
    }

    private static boolean mayHoldLoneSurrogate(ValueCursor value) {
        byte[] bytes = value.bytes();
        for (int i = value.textStart(), end = i + value.textLength(); i < end; i++) {
            if (bytes[i] == (byte) 0xED) {
                return true;
            }
        }
        return false;
    }

    private boolean open(String tag, boolean needed) throws IOException {
        if (needed) {
            json.writeStartObject();
            json.writeFieldName(tag);
        }
        return needed;
    }

    private void close(boolean tagged) throws IOException {
        if (tagged) {
            json.writeEndObject();
        }
    }
}
