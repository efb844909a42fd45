package io.stepstream.internal.check.structure;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.ArrayList;
import java.util.List;

/** Describes values and types for the messages of the structure check. */
final class ValueDescriptions {
    private static final int MAX_LISTED_NAMES = 6;

    private ValueDescriptions() {}

    /** Describes the value at the cursor, without moving the cursor. */
    static String describeValue(ValueCursor value) {
        return switch (value.kind()) {
            case UNSET -> "$";
            case DERIVED -> "*";
            case INTEGER -> "the integer " + Messages.shorten(value.text());
            case REAL -> "the real " + Messages.shorten(value.text());
            case STRING -> "the string " + Messages.quote(value.text());
            case BINARY -> "the binary \"" + Messages.shorten(value.text()) + "\"";
            case ENUMERATION -> "." + Messages.shorten(ValueSyntax.upperCase(value.text())) + ".";
            case REFERENCE -> "#" + value.reference();
            case AGGREGATE -> "a list of " + Messages.count(value.count(), "member");
            case TYPED -> "a value of type " + Messages.shorten(value.text());
            case PARAMETERS -> Messages.shorten(value.text()) + " with several values or none, where Part 21 has one";
            case RAW -> Messages.shorten(value.text());
        };
    }

    /** Describes a type. For a defined type, the description has its name and its {@link Type#base() base type}. */
    static String describeType(Type type) {
        Type base = type.base();
        String description = base instanceof Entity ? "an instance of " + base.describe() : base.describe();
        if (base instanceof EnumerationType enumeration) {
            description = "one of " + joinFirstNames(enumeration.items());
        } else if (base instanceof SelectType select) {
            List<String> names = new ArrayList<>();
            select.entities().forEach(entity -> names.add(entity.name()));
            select.valueTypes().forEach(member -> names.add(member.name()));
            description = "one of " + joinFirstNames(names);
        }
        return type instanceof DefinedType defined ? defined.name() + " (" + description + ")" : description;
    }

    /** Joins the first few names with commas, and says how many more there are. */
    static String joinFirstNames(List<String> names) {
        return names.size() <= MAX_LISTED_NAMES
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MAX_LISTED_NAMES)) + " and " + (names.size() - MAX_LISTED_NAMES)
                        + " more";
    }
}
