package io.stepstream.validation;

import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Spelling;
import io.stepstream.model.ValueCursor;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.Type;
import java.util.ArrayList;
import java.util.List;

/** Values and types as messages show them. */
final class Shown {
    private static final int MOST_LISTED = 6;

    private Shown() {}

    /** The value at the cursor, which stays there. */
    static String value(ValueCursor value) {
        return switch (value.kind()) {
            case UNSET -> "$";
            case DERIVED -> "*";
            case INTEGER -> "the integer " + Wording.shorten(value.text());
            case REAL -> "the real " + Wording.shorten(value.text());
            case STRING -> "the string " + Wording.quote(value.text());
            case BINARY -> "the binary \"" + Wording.shorten(value.text()) + "\"";
            case ENUMERATION -> "." + Wording.shorten(Spelling.upperCase(value.text())) + ".";
            case REFERENCE -> "#" + value.reference();
            case AGGREGATE -> "a list of " + Wording.count(value.count(), "member");
            case TYPED -> "a value of type " + Wording.shorten(value.text());
            case PARAMETERS -> Wording.shorten(value.text()) + " with several values or none, where Part 21 has one";
            case RAW -> Wording.shorten(value.text());
        };
    }

    /** A type's name, and what stands behind it. */
    static String type(Type type) {
        Type base = type.base();
        String meaning = base instanceof Entity ? "an instance of " + base.describe() : base.describe();
        if (base instanceof EnumerationType enumeration) {
            meaning = "one of " + some(enumeration.items());
        } else if (base instanceof SelectType select) {
            List<String> names = new ArrayList<>();
            select.entities().forEach(entity -> names.add(entity.name()));
            select.valueTypes().forEach(member -> names.add(member.name()));
            meaning = "one of " + some(names);
        }
        return type instanceof DefinedType defined ? defined.name() + " (" + meaning + ")" : meaning;
    }

    static String some(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }
}
