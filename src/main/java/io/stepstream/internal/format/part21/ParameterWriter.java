package io.stepstream.internal.format.part21;

import io.stepstream.internal.format.ByteOutput;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes packed values as Part 21 parameters: the mirror of {@link ParameterParser}. */
final class ParameterWriter {
    private final ByteOutput out;
    private final Dictionary dictionary;

    ParameterWriter(ByteOutput out, Dictionary dictionary) {
        this.out = out;
        this.dictionary = dictionary;
    }

    /**
     * Writes the value at the cursor, and moves past it. The type is used only to add the point to an integer where a
     * REAL is expected.
     */
    void write(ValueCursor value, @Nullable Type type) throws IOException {
        switch (value.kind()) {
            case AGGREGATE -> {
                Type member = ExpectedTypes.member(type);
                out.write('(');
                for (int i = 0, count = value.enterAggregate(); i < count; i++) {
                    if (i > 0) {
                        out.write(',');
                    }
                    write(value, member);
                }
                out.write(')');
                return;
            }
            case TYPED -> {
                writeUpperCase(value);
                out.write('(');
                Type named = dictionary.type(value.enterTyped());
                write(value, type == null ? null : named);
                out.write(')');
                return;
            }
            case PARAMETERS -> {
                writeUpperCase(value);
                value.enterTyped();
                write(value, null);
                return;
            }
            case UNSET -> out.write('$');
            case DERIVED -> out.write('*');
            case REFERENCE -> {
                out.write('#');
                out.writeDecimal(value.reference());
            }
            case REAL, RAW -> out.writeText(value);
            case INTEGER -> {
                out.writeText(value);
                if (ExpectedTypes.is(type, SimpleType.Kind.REAL)) {
                    out.write('.');
                }
            }
            case STRING -> writeString(value);
            case BINARY -> {
                out.write('"');
                out.writeText(value);
                out.write('"');
            }
            case ENUMERATION -> {
                out.write('.');
                writeUpperCase(value);
                out.write('.');
            }
        }
        value.skip();
    }

    private void writeString(ValueCursor value) throws IOException {
        byte[] bytes = value.bytes();
        boolean plain = true;
        for (int i = value.textStart(), end = i + value.textLength(); i < end; i++) {
            plain &= bytes[i] >= ' ' && bytes[i] <= '~' && bytes[i] != '\'' && bytes[i] != '\\';
        }
        out.write('\'');
        if (plain) {
            out.writeText(value);
        } else {
            StringEscapes.write(value.text(), out);
        }
        out.write('\'');
    }

    private void writeUpperCase(ValueCursor value) throws IOException {
        byte[] bytes = value.bytes();
        for (int i = value.textStart(), end = i + value.textLength(); i < end; i++) {
            out.write(bytes[i] >= 'a' ? bytes[i] - ' ' : bytes[i]);
        }
    }
}
