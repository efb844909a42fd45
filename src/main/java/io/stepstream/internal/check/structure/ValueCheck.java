package io.stepstream.internal.check.structure;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.Arrays;

/** Checks that an attribute's value has its type. */
final class ValueCheck {
    private static final String WRONG_TYPE = "attribute.type";

    private final ValueCursor value;
    private final StructureFindings verdicts;
    private final ReferenceCheck references;
    private final DuplicateMemberFinder repeated = new DuplicateMemberFinder();
    private final boolean builtIn;

    // Where in the instance the check is, kept as numbers so that only a finding costs a string.
    private String attribute = "";
    private int[] indexes = new int[8];
    private int depth;

    ValueCheck(ValueCursor value, StructureFindings verdicts, ReferenceCheck references, boolean builtIn) {
        this.value = value;
        this.verdicts = verdicts;
        this.references = references;
        this.builtIn = builtIn;
    }

    /** Checks the value at the cursor, and moves past it. */
    void check(Slot slot) {
        attribute = slot.name();
        ValueKind kind = value.kind();
        if (slot.derived()) {
            derived(slot);
        } else if (kind == ValueKind.DERIVED) {
            verdicts.misfit("attribute.derived", attribute + " is *, but is not derived here and needs a value");
            value.skip();
        } else if (kind == ValueKind.UNSET) {
            if (!slot.optional()) {
                verdicts.misfit(
                        "attribute.missing",
                        attribute + " has no value, but needs " + ValueDescriptions.type(slot.type()));
            }
            value.skip();
        } else {
            int start = value.position();
            for (int i = 0; i < slot.types().size(); i++) {
                value.moveTo(start);
                check(slot.types().get(i));
            }
            for (int i = 0; i < slot.restrictions().size(); i++) {
                Type restriction = slot.restrictions().get(i);
                int end = value.position();
                value.moveTo(start);
                if (!RedeclaredTypeCheck.allow(restriction, value.read())) {
                    value.moveTo(start);
                    verdicts.misfit(WRONG_TYPE, found(restriction));
                }
                value.moveTo(end);
            }
        }
    }

    private void derived(Slot slot) {
        if (value.kind() == ValueKind.DERIVED) {
            value.skip();
            return;
        }
        String message = attribute + " is " + ValueDescriptions.value(value) + ", but is derived here and should be *";
        if (value.kind() == ValueKind.UNSET) {
            verdicts.misfit("attribute.derived", message);
            value.skip();
        } else {
            // Editions differ in what they derive, and exporters go on writing the value.
            verdicts.liberty("attribute.derived_given", message);
            check(slot.attribute().type());
        }
    }

    private void check(Type type) {
        Type base = type.base();
        ValueKind kind = value.kind();
        if (kind == ValueKind.REFERENCE && (base instanceof Entity || base instanceof SelectType)) {
            if (!references.admits(base, value.reference())) {
                references.report(place(), type, value.reference());
            }
            value.skip();
        } else if (kind == ValueKind.RAW && ValueSyntax.isExternal(value.text())) {
            references.external();
            value.skip();
        } else if (base instanceof SimpleType simple) {
            simple(type, simple);
        } else if (base instanceof AggregateType aggregate && kind == ValueKind.AGGREGATE) {
            aggregate(type, aggregate);
        } else if (base instanceof EnumerationType enumeration && kind == ValueKind.ENUMERATION) {
            if (!enumeration.has(value.word())) {
                verdicts.misfit(
                        "attribute.enumeration", found(type) + Messages.suggestion(value.word(), enumeration.items()));
            }
            value.skip();
        } else if (base instanceof SelectType select) {
            select(type, select);
        } else {
            wrong(type);
        }
    }

    private void simple(Type type, SimpleType simple) {
        ValueKind kind = value.kind();
        boolean fits =
                switch (simple.kind()) {
                    case INTEGER -> kind == ValueKind.INTEGER;
                    case REAL, NUMBER -> kind == ValueKind.REAL || kind == ValueKind.INTEGER;
                    case STRING -> kind == ValueKind.STRING;
                    case BINARY -> kind == ValueKind.BINARY;
                    case BOOLEAN -> isItemOf("tf");
                    case LOGICAL -> isItemOf("tfu");
                };
        if (!fits) {
            wrong(type);
            return;
        }
        if (kind == ValueKind.INTEGER && simple.kind() == SimpleType.Kind.REAL) {
            verdicts.liberty(
                    "number.no_point", place() + " is " + ValueDescriptions.value(value) + ", and is read as a REAL");
        } else if (simple.width() >= 0 && (kind == ValueKind.STRING || kind == ValueKind.BINARY)) {
            width(type, simple);
        }
        value.skip();
    }

    private boolean isItemOf(String letters) {
        return value.kind() == ValueKind.ENUMERATION
                && value.textLength() == 1
                && letters.indexOf(value.bytes()[value.textStart()]) >= 0;
    }

    private void width(Type type, SimpleType simple) {
        String text = value.text();
        boolean binary = simple.kind() == SimpleType.Kind.BINARY;
        long width = binary ? 4L * (text.length() - 1) - (text.charAt(0) - '0') : text.codePointCount(0, text.length());
        if (width > simple.width() || (simple.fixed() && width < simple.width())) {
            String size = Messages.count(width, binary ? "bit" : "character");
            verdicts.misfit(
                    "attribute.width", place() + " has " + size + ", but expected " + ValueDescriptions.type(type));
        }
    }

    private void aggregate(Type type, AggregateType aggregate) {
        int count = value.enterAggregate();
        if (count < aggregate.minSize() || count > aggregate.maxSize()) {
            String size = Messages.count(count, "member");
            verdicts.misfit(
                    "aggregate.size", place() + " has " + size + ", but expected " + ValueDescriptions.type(type));
        }
        if (aggregate.unique() && count > 1) {
            String twice = repeated.find(value, count);
            if (twice != null) {
                verdicts.misfit(
                        "aggregate.repeated", place() + " holds " + twice + " twice, but its members must differ");
            }
        }
        if (depth == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * depth);
        }
        int level = depth++;
        for (int i = 1; i <= count; i++) {
            indexes[level] = i;
            if (aggregate.optionalMembers() && value.kind() == ValueKind.UNSET) {
                value.skip();
            } else {
                check(aggregate.member());
            }
        }
        depth--;
    }

    private void select(Type type, SelectType select) {
        ValueKind kind = value.kind();
        if (kind == ValueKind.TYPED) {
            typed(type, select);
        } else if ((kind == ValueKind.REAL || kind == ValueKind.INTEGER) && ExpectedTypes.takesBareNumber(select)) {
            String message = place() + " is " + ValueDescriptions.value(value) + " without the type that a value of "
                    + type.describe() + " needs; it is kept so";
            verdicts.liberty("select.untyped", message);
            value.skip();
        } else {
            wrong(type);
        }
    }

    private void typed(Type type, SelectType select) {
        String name = value.word();
        DefinedType member = select.valueType(name);
        if (member != null) {
            value.enterTyped();
            check(member);
        } else if (builtIn && !references.knowsType(name)) {
            verdicts.liberty(
                    "type.unknown",
                    place() + " is " + ValueDescriptions.value(value) + ", which the built-in schema lacks");
            verdicts.unchecked("type.unknown", "values of types that the built-in schema lacks");
            references.checkExistence(value, place());
        } else {
            wrong(type);
        }
    }

    private void wrong(Type type) {
        verdicts.misfit(WRONG_TYPE, found(type));
        references.checkExistence(value, place());
    }

    private String found(Type type) {
        return place() + " is " + ValueDescriptions.value(value) + ", but expected " + ValueDescriptions.type(type);
    }

    /** As in "control_points_list[2][1]", counted from 1. */
    private String place() {
        StringBuilder place = new StringBuilder(attribute);
        for (int i = 0; i < depth; i++) {
            place.append('[').append(indexes[i]).append(']');
        }
        return place.toString();
    }
}
