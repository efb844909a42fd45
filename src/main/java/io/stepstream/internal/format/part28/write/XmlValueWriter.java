package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.part28.binding.HexBinary;
import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.GenericType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.TypeIndex;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values in the XML form of their declared types. Each write method moves the cursor past its value. */
final class XmlValueWriter {
    private static final byte[] REFERENCE_END = EncodedTag.bytes("\" xsi:nil=\"true\"/>");
    /** The most digits that every validator accepts in an xs:long or an xs:decimal. */
    private static final int MAX_NARROW_DIGITS = 18;

    private final XmlOutput out;
    private final UntypedValueWriter untyped;
    private final TypeIndex types;
    private final InstanceTags instanceTags;
    private final Map<Type, EncodedTag> wrappers = new HashMap<>();

    XmlValueWriter(XmlOutput out, UntypedValueWriter untyped, TypeIndex types, InstanceTags instanceTags) {
        this.out = out;
        this.untyped = untyped;
        this.types = types;
        this.instanceTags = instanceTags;
    }

    /** Writes an accessor or a wrapper with the value in it. */
    void writeElement(EncodedTag tag, Type type, ValueCursor value) throws IOException {
        Type base = type.base();
        if (!hasTypedForm(base, value)) {
            writeUntypedElement(tag, value);
            return;
        }
        out.writeMarkup(tag.open);
        if (value.kind() == ValueKind.BINARY) {
            writeBinary(value);
        } else {
            out.writeMarkup('>');
            writeContent(base, value);
        }
        out.writeMarkup(tag.close);
    }

    /** Writes an accessor or a wrapper that is marked s:kept, with the value as one untyped child element. */
    void writeUntypedElement(EncodedTag tag, ValueCursor value) throws IOException {
        out.writeMarkup(tag.open);
        out.writeMarkup(" s:kept=\"true\">");
        untyped.writeValue(value);
        out.writeMarkup(tag.close);
    }

    private void writeContent(Type base, ValueCursor value) throws IOException {
        if (base instanceof AggregateType aggregate) {
            writeAggregate(aggregate, value);
        } else if (XmlBinding.isChoice(base)) {
            writeChoice(base, value);
        } else if (value.kind() == ValueKind.STRING) {
            out.writeText(value);
            value.skip();
        } else {
            writeWord(base, value);
        }
    }

    private void writeWord(Type base, ValueCursor value) throws IOException {
        String logical =
                base instanceof SimpleType && value.kind() == ValueKind.ENUMERATION ? toXmlLogical(value) : null;
        if (logical == null) {
            out.writeWord(value);
        } else {
            out.writeMarkup(logical);
        }
        value.skip();
    }

    private void writeBinary(ValueCursor value) throws IOException {
        HexBinary binary = HexBinary.of(value.text());
        if (binary.extraBits() > 0) {
            out.writeAttribute("extraBits", Integer.toString(binary.extraBits()));
        }
        out.writeMarkup('>');
        out.writeMarkup(binary.octets());
        value.skip();
    }

    private void writeAggregate(AggregateType type, ValueCursor value) throws IOException {
        int count = value.enterAggregate();
        Type base = type.member().base();
        boolean spaceSeparated = XmlBinding.isListOfValues(type) && allHaveTypedForm(base, value, count);
        for (int i = 0; i < count; i++) {
            if (spaceSeparated) {
                if (i > 0) {
                    out.writeMarkup(' ');
                }
                writeWord(base, value);
            } else {
                writeMember(type.member(), value);
            }
        }
    }

    private void writeMember(Type type, ValueCursor value) throws IOException {
        if (XmlBinding.isChoice(type)) {
            writeChoice(type.base(), value);
        } else if (hasTypedForm(type.base(), value)
                && !(XmlBinding.hasNarrowWrapper(type) && exceedsNarrowWrapper(value))) {
            writeElement(wrapperTag(type), type, value);
        } else {
            untyped.writeValue(value);
        }
    }

    private void writeChoice(Type base, ValueCursor value) throws IOException {
        ValueKind kind = value.kind();
        if (kind == ValueKind.REFERENCE) {
            writeReference(base, value);
            return;
        }
        DefinedType named = kind == ValueKind.TYPED && base instanceof SelectType select
                ? select.valueType(value.cachedText())
                : null;
        if (named == null) {
            untyped.writeValue(value);
        } else {
            value.enterTyped();
            writeElement(wrapperTag(named), named, value);
        }
    }

    private void writeReference(Type base, ValueCursor value) throws IOException {
        InstanceType target = types.typeOf(value.reference());
        InstanceTags.TypeMarkup named = target == null ? null : instanceTags.of(target);
        if (named == null || !admits(base, named.layout)) {
            untyped.writeValue(value);
            return;
        }
        out.writeMarkup(named.reference);
        out.writeDecimal(value.reference());
        out.writeMarkup(REFERENCE_END);
        value.skip();
    }

    private EncodedTag wrapperTag(Type type) {
        EncodedTag tag = wrappers.get(type);
        if (tag == null) {
            tag = new EncodedTag(XmlBinding.prefixedWrapperName(type));
            wrappers.put(type, tag);
        }
        return tag;
    }

    private static boolean admits(Type base, Layout target) {
        return base instanceof Entity entity ? target.isA(entity) : ((SelectType) base).accepts(target);
    }

    private static boolean allHaveTypedForm(Type base, ValueCursor members, int count) {
        int first = members.position();
        int matching = 0;
        while (matching < count && hasTypedForm(base, members)) {
            members.skip();
            matching++;
        }
        members.moveTo(first);
        return matching == count;
    }

    /**
     * Returns whether the type's own XML form can hold the value. The value may still be invalid, such as an unknown
     * enumeration item.
     */
    private static boolean hasTypedForm(Type base, ValueCursor value) {
        ValueKind kind = value.kind();
        if (base instanceof SimpleType simple) {
            return switch (simple.kind()) {
                case INTEGER, REAL, NUMBER -> kind == ValueKind.REAL || kind == ValueKind.INTEGER;
                case BOOLEAN, LOGICAL -> kind == ValueKind.ENUMERATION && toXmlLogical(value) != null;
                case STRING -> kind == ValueKind.STRING;
                case BINARY -> kind == ValueKind.BINARY;
            };
        } else if (base instanceof AggregateType) {
            return kind == ValueKind.AGGREGATE;
        } else if (base instanceof EnumerationType) {
            return kind == ValueKind.ENUMERATION;
        }
        return kind != ValueKind.BINARY && !(base instanceof GenericType);
    }

    private static @Nullable String toXmlLogical(ValueCursor item) {
        return switch (item.cachedText()) {
            case "t" -> "true";
            case "f" -> "false";
            case "u" -> "unknown";
            default -> null;
        };
    }

    private static boolean exceedsNarrowWrapper(ValueCursor number) {
        return number.textLength() > MAX_NARROW_DIGITS || number.text().indexOf('E') >= 0;
    }
}
