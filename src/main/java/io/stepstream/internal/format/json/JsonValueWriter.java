package io.stepstream.internal.format.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.stepstream.internal.format.ByteOutput;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.SimpleType.Kind;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as JSON.
 *
 * <p>A value that matches its attribute's type is written as a bare JSON value, and {@link TypeRestorer} restores the
 * type on reading. Any other value is tagged with its kind, such as "enum", if the bare form would be read back as
 * something else. Numbers, names and plain strings are copied as bytes; Jackson escapes all other text.
 */
final class JsonValueWriter {
    private static final byte[] REF = "{\"ref\":".getBytes(US_ASCII);
    private static final byte[] NULL = "null".getBytes(US_ASCII);

    private final ByteOutput out;
    private final Dictionary dictionary;
    private final JsonFactory factory;
    private @Nullable JsonGenerator escaper;

    JsonValueWriter(ByteOutput out, Dictionary dictionary, JsonFactory factory) {
        this.out = out;
        this.dictionary = dictionary;
        this.factory = factory;
    }

    /** Writes a comma, and then the field "parameters" with the next {@code count} values. */
    void writeParameters(ValueCursor values, int count) throws IOException {
        out.writeAscii(",\"parameters\":");
        writeList(values, count, null);
    }

    /**
     * Writes the value at the cursor, and moves past it.
     *
     * @param base the {@link Type#base} of the value's declared type, or null if that is unknown
     */
    void write(ValueCursor value, @Nullable Type base) throws IOException {
        switch (value.kind()) {
            case AGGREGATE -> writeList(value, value.enterAggregate(), ExpectedTypes.memberBase(base));
            case REFERENCE -> writeReference(value);
            case REAL -> writeReal(value, base);
            case STRING ->
                writeText(
                        value,
                        "string",
                        !(base instanceof SimpleType simple && simple.kind() == Kind.STRING)
                                && TypeRestorer.convertsStrings(base));
            case ENUMERATION -> writeEnumeration(value, base);
            default -> writeRareKind(value, base);
        }
    }

    private void writeList(ValueCursor value, int count, @Nullable Type member) throws IOException {
        out.write('[');
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                out.write(',');
            }
            write(value, member);
        }
        out.write(']');
    }

    private void writeReference(ValueCursor value) throws IOException {
        out.write(REF);
        out.writeDecimal(value.readReference());
        out.write('}');
    }

    private void writeRareKind(ValueCursor value, @Nullable Type base) throws IOException {
        switch (value.kind()) {
            case TYPED -> {
                String name = writeTypeName(value);
                out.writeAscii(",\"value\":");
                Type named = base == null ? null : dictionary.type(name);
                write(value, named == null ? null : named.base());
                out.write('}');
            }
            case PARAMETERS -> {
                writeTypeName(value);
                writeParameters(value, value.enterAggregate());
                out.write('}');
            }
            case INTEGER -> {
                out.writeText(value);
                out.writeAscii(ExpectedTypes.is(base, Kind.REAL) ? ".0" : "");
                value.skip();
            }
            case BINARY -> writeText(value, "binary", !ExpectedTypes.is(base, Kind.BINARY));
            case RAW -> writeText(value, "raw", true);
            case DERIVED -> {
                out.writeAscii("{\"derived\":true}");
                value.skip();
            }
            default -> {
                out.write(NULL);
                value.skip();
            }
        }
    }

    private String writeTypeName(ValueCursor value) throws IOException {
        out.writeAscii("{\"type\":\"");
        out.writeText(value);
        out.write('"');
        return value.enterTyped();
    }

    private void writeEnumeration(ValueCursor value, @Nullable Type base) throws IOException {
        boolean logical = ExpectedTypes.is(base, Kind.LOGICAL);
        int letter = value.textLength() == 1 ? value.bytes()[value.textStart()] : 0;
        if ((logical || ExpectedTypes.is(base, Kind.BOOLEAN)) && (letter == 't' || letter == 'f')) {
            out.writeAscii(letter == 't' ? "true" : "false");
            value.skip();
        } else if (logical && letter == 'u') {
            out.writeAscii('"' + TypeRestorer.UNKNOWN + '"');
            value.skip();
        } else {
            writeText(value, "enum", !ExpectedTypes.isEnumeration(base));
        }
    }

    /** Copies the digits. JSON needs a digit after the point, so {@code 1.} becomes {@code 1.0}. */
    private void writeReal(ValueCursor value, @Nullable Type base) throws IOException {
        boolean tagged = openTag("real", base instanceof SimpleType simple && simple.kind() == Kind.INTEGER);
        byte[] bytes = value.bytes();
        int start = value.textStart();
        int end = start + value.textLength();
        int fraction = start + 1;
        while (fraction < end && bytes[fraction - 1] != '.') {
            fraction++;
        }
        if (fraction < end && bytes[fraction] != 'E') {
            out.write(bytes, start, end - start);
        } else {
            out.write(bytes, start, fraction - start);
            out.write('0');
            out.write(bytes, fraction, end - fraction);
        }
        value.moveTo(end);
        closeTag(tagged);
    }

    private void writeText(ValueCursor value, String tag, boolean needsTag) throws IOException {
        boolean tagged = openTag(tag, needsTag);
        byte[] bytes = value.bytes();
        int start = value.textStart();
        int end = start + value.textLength();
        boolean plain = true;
        for (int i = start; i < end; i++) {
            plain &= bytes[i] >= ' ' && bytes[i] != '"' && bytes[i] != '\\';
        }
        if (plain) {
            out.write('"');
            out.write(bytes, start, end - start);
            out.write('"');
        } else {
            writeEscaped(value);
        }
        value.moveTo(end);
        closeTag(tagged);
    }

    private void writeEscaped(ValueCursor value) throws IOException {
        if (escaper == null) {
            escaper = factory.createGenerator(out.asStream()).setRootValueSeparator(null);
        }
        if (mayHoldLoneSurrogate(value)) {
            escaper.writeString(value.text());
        } else {
            escaper.writeUTF8String(value.bytes(), value.textStart(), value.textLength());
        }
        escaper.flush();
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

    private boolean openTag(String tag, boolean needed) throws IOException {
        if (needed) {
            out.writeAscii("{\"" + tag + "\":");
        }
        return needed;
    }

    private void closeTag(boolean tagged) throws IOException {
        if (tagged) {
            out.write('}');
        }
    }
}
