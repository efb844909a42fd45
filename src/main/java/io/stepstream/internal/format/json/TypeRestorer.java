package io.stepstream.internal.format.json;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.SimpleType.Kind;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Converts JSON values to the types that the dictionary declares for them: a string may become an enumeration item, and
 * 2 may become a REAL. A value that cannot be converted is left as it is, for the structure check to report.
 */
final class TypeRestorer {
    static final String UNKNOWN = "unknown";

    private static final int MAX_NUMBER_LENGTH = 40;

    private final @Nullable Dictionary dictionary;
    private final ValueBuffer out;

    /** Creates a restorer. The dictionary may be null if no value has a declared type, as in the header. */
    TypeRestorer(@Nullable Dictionary dictionary, ValueBuffer out) {
        this.dictionary = dictionary;
        this.out = out;
    }

    /** Returns whether a bare JSON string of this type is read as something other than a STRING. */
    static boolean convertsStrings(@Nullable Type type) {
        return !ExpectedTypes.is(type, Kind.STRING)
                && (ExpectedTypes.isEnumeration(type)
                        || ExpectedTypes.is(type, Kind.BINARY)
                        || ExpectedTypes.is(type, Kind.LOGICAL));
    }

    /** Adds the value at the cursor to the output, converted to the type, and moves past it. */
    void restore(ValueCursor value, @Nullable Type type) {
        ValueKind kind = value.kind();
        if (kind == ValueKind.AGGREGATE) {
            Type member = ExpectedTypes.member(type);
            int mark = out.beginAggregate();
            int count = value.enterAggregate();
            for (int i = 0; i < count; i++) {
                restore(value, member);
            }
            out.endAggregate(mark, count);
        } else if (kind == ValueKind.TYPED) {
            restoreTyped(value, type);
        } else if (kind == ValueKind.PARAMETERS) {
            restoreParameters(value);
        } else if (kind == ValueKind.STRING && convertsStrings(type)) {
            restoreString(value.text(), type);
            value.skip();
        } else if (kind == ValueKind.INTEGER && ExpectedTypes.is(type, Kind.REAL)) {
            out.text(ValueKind.REAL, value.text() + ".");
            value.skip();
        } else if (kind == ValueKind.REAL && ExpectedTypes.is(type, Kind.INTEGER)) {
            out.number(toIntegerIfExact(value.text()));
            value.skip();
        } else {
            out.copy(value);
        }
    }

    private void restoreTyped(ValueCursor value, @Nullable Type type) {
        String name = value.enterTyped();
        if (name.equals(JsonValueReader.EXPLICIT)) {
            out.copy(value);
            return;
        }
        out.beginTyped(name);
        restore(value, type == null || dictionary == null ? null : dictionary.type(name));
        out.endTyped();
    }

    private void restoreParameters(ValueCursor value) {
        int start = out.position();
        out.beginTyped(value.enterTyped());
        int count = value.enterAggregate();
        for (int i = 0; i < count; i++) {
            restore(value, null);
        }
        out.endTyped();
        out.setTypedValueCount(start, count);
    }

    private void restoreString(String text, @Nullable Type type) {
        String lowerCase = ValueSyntax.lowerCase(text);
        if (ExpectedTypes.isEnumeration(type) && ValueSyntax.isItem(lowerCase)) {
            out.text(ValueKind.ENUMERATION, lowerCase);
        } else if (ExpectedTypes.is(type, Kind.LOGICAL) && lowerCase.equals(UNKNOWN)) {
            out.text(ValueKind.ENUMERATION, "u");
        } else if (ExpectedTypes.is(type, Kind.BINARY) && ValueSyntax.isBinary(ValueSyntax.upperCase(text))) {
            out.text(ValueKind.BINARY, ValueSyntax.upperCase(text));
        } else {
            out.text(ValueKind.STRING, text);
        }
    }

    /**
     * Returns a real as an integer if it is exactly one, and otherwise unchanged. Programs that have only doubles write
     * 3 as 3.0, and large numbers with an exponent.
     */
    private static String toIntegerIfExact(String real) {
        int exponent = real.indexOf('E');
        if (real.length() > MAX_NUMBER_LENGTH || (exponent >= 0 && real.length() - exponent > "E+99".length())) {
            return real;
        }
        BigDecimal number = new BigDecimal(real).stripTrailingZeros();
        return number.scale() <= 0 ? number.toBigIntegerExact().toString() : real;
    }
}
