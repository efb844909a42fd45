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

/** Checks that an attribute's value matches its declared type. */
final class ValueCheck {
    private static final String WRONG_TYPE = "attribute.type";

    private final ValueCursor value;
    private final StructureFindings findings;
    private final ReferenceCheck references;
    private final DuplicateMemberFinder duplicates = new DuplicateMemberFinder();
    private final boolean builtIn;

    // The path to the current value. The indexes stay numbers, so that a string is built only for a finding.
    private String attribute = "";
    private int[] indexes = new int[8];
    private int depth;

    ValueCheck(ValueCursor value, StructureFindings findings, ReferenceCheck references, boolean builtIn) {
        this.value = value;
        this.findings = findings;
        this.references = references;
        this.builtIn = builtIn;
    }

    /** Checks the value at the cursor, and moves past it. */
    void check(Slot slot) {
        attribute = slot.name();
        ValueKind kind = value.kind();
        if (slot.derived()) {
            checkDerived(slot);
        } else if (kind == ValueKind.DERIVED) {
            findings.mismatch("attribute.derived", attribute + " is *, but is not derived here and needs a value");
            value.skip();
        } else if (kind == ValueKind.UNSET) {
            if (!slot.optional()) {
                findings.mismatch(
                        "attribute.missing",
                        attribute + " has no value, but needs " + ValueDescriptions.describeType(slot.type()));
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
                if (!RedeclaredTypeCheck.allows(restriction, value.read())) {
                    value.moveTo(start);
                    findings.mismatch(WRONG_TYPE, wrongTypeMessage(restriction));
                }
                value.moveTo(end);
            }
        }
    }

    private void checkDerived(Slot slot) {
        if (value.kind() == ValueKind.DERIVED) {
            value.skip();
            return;
        }
        String message =
                attribute + " is " + ValueDescriptions.describeValue(value) + ", but is derived here and should be *";
        if (value.kind() == ValueKind.UNSET) {
            findings.mismatch("attribute.derived", message);
            value.skip();
        } else {
            // Editions of a schema differ in which attributes they derive, and exporters keep writing the value.
            findings.deviation("attribute.derived_given", message);
            check(slot.attribute().type());
        }
    }

    private void check(Type type) {
        Type base = type.base();
        ValueKind kind = value.kind();
        if (kind == ValueKind.REFERENCE && (base instanceof Entity || base instanceof SelectType)) {
            if (!references.admits(base, value.reference())) {
                references.report(path(), type, value.reference());
            }
            value.skip();
        } else if (kind == ValueKind.RAW && ValueSyntax.isExternal(value.text())) {
            references.reportExternal();
            value.skip();
        } else if (base instanceof SimpleType simple) {
            checkSimple(type, simple);
        } else if (base instanceof AggregateType aggregate && kind == ValueKind.AGGREGATE) {
            checkAggregate(type, aggregate);
        } else if (base instanceof EnumerationType enumeration && kind == ValueKind.ENUMERATION) {
            if (!enumeration.has(value.cachedText())) {
                findings.mismatch(
                        "attribute.enumeration",
                        wrongTypeMessage(type) + Messages.suggestion(value.cachedText(), enumeration.items()));
            }
            value.skip();
        } else if (base instanceof SelectType select) {
            checkSelect(type, select);
        } else {
            reportWrongType(type);
        }
    }

    private void checkSimple(Type type, SimpleType simple) {
        ValueKind kind = value.kind();
        boolean matches =
                switch (simple.kind()) {
                    case INTEGER -> kind == ValueKind.INTEGER;
                    case REAL, NUMBER -> kind == ValueKind.REAL || kind == ValueKind.INTEGER;
                    case STRING -> kind == ValueKind.STRING;
                    case BINARY -> kind == ValueKind.BINARY;
                    case BOOLEAN -> isItemOf("tf");
                    case LOGICAL -> isItemOf("tfu");
                };
        if (!matches) {
            reportWrongType(type);
            return;
        }
        if (kind == ValueKind.INTEGER && simple.kind() == SimpleType.Kind.REAL) {
            findings.deviation(
                    "number.no_point",
                    path() + " is " + ValueDescriptions.describeValue(value) + ", and is read as a REAL");
        } else if (simple.width() >= 0 && (kind == ValueKind.STRING || kind == ValueKind.BINARY)) {
            checkWidth(type, simple);
        }
        value.skip();
    }

    private boolean isItemOf(String letters) {
        return value.kind() == ValueKind.ENUMERATION
                && value.textLength() == 1
                && letters.indexOf(value.bytes()[value.textStart()]) >= 0;
    }

    private void checkWidth(Type type, SimpleType simple) {
        String text = value.text();
        boolean binary = simple.kind() == SimpleType.Kind.BINARY;
        long width = binary ? 4L * (text.length() - 1) - (text.charAt(0) - '0') : text.codePointCount(0, text.length());
        if (width > simple.width() || (simple.fixed() && width < simple.width())) {
            String size = Messages.count(width, binary ? "bit" : "character");
            findings.mismatch(
                    "attribute.width",
                    path() + " has " + size + ", but expected " + ValueDescriptions.describeType(type));
        }
    }

    private void checkAggregate(Type type, AggregateType aggregate) {
        int count = value.enterAggregate();
        if (count < aggregate.minSize() || count > aggregate.maxSize()) {
            String size = Messages.count(count, "member");
            findings.mismatch(
                    "aggregate.size",
                    path() + " has " + size + ", but expected " + ValueDescriptions.describeType(type));
        }
        if (aggregate.unique() && count > 1) {
            String duplicate = duplicates.find(value, count);
            if (duplicate != null) {
                findings.mismatch(
                        "aggregate.repeated", path() + " holds " + duplicate + " twice, but its members must differ");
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

    private void checkSelect(Type type, SelectType select) {
        ValueKind kind = value.kind();
        if (kind == ValueKind.TYPED) {
            checkTyped(type, select);
        } else if ((kind == ValueKind.REAL || kind == ValueKind.INTEGER)
                && ExpectedTypes.acceptsUntypedNumber(select)) {
            String message = path() + " is " + ValueDescriptions.describeValue(value)
                    + " without the type that a value of " + type.describe() + " needs; it is kept so";
            findings.deviation("select.untyped", message);
            value.skip();
        } else {
            reportWrongType(type);
        }
    }

    private void checkTyped(Type type, SelectType select) {
        String name = value.cachedText();
        DefinedType member = select.valueType(name);
        if (member != null) {
            value.enterTyped();
            check(member);
        } else if (builtIn && !references.knowsType(name)) {
            findings.deviation(
                    "type.unknown",
                    path() + " is " + ValueDescriptions.describeValue(value) + ", which the built-in schema lacks");
            findings.notEvaluated("type.unknown", "values of types that the built-in schema lacks");
            references.checkExistence(value, path());
        } else {
            reportWrongType(type);
        }
    }

    private void reportWrongType(Type type) {
        findings.mismatch(WRONG_TYPE, wrongTypeMessage(type));
        references.checkExistence(value, path());
    }

    private String wrongTypeMessage(Type type) {
        return path() + " is " + ValueDescriptions.describeValue(value) + ", but expected "
                + ValueDescriptions.describeType(type);
    }

    /** Returns the path to the current value, such as {@code control_points_list[2][1]}. Indexes count from 1. */
    private String path() {
        StringBuilder path = new StringBuilder(attribute);
        for (int i = 0; i < depth; i++) {
            path.append('[').append(indexes[i]).append(']');
        }
        return path.toString();
    }
}
