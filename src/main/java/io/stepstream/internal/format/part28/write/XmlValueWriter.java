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

/** Writes values in the form that their types give them. Each method moves the cursor past its value. */
final class XmlValueWriter {
    private static final byte[] REFERENCE_END = EncodedTag.bytes("\" xsi:nil=\"true\"/>");
    /** As many digits as every validator takes for an xs:long or an xs:decimal. */
    private static final int NARROW_DIGITS = 18;

    private final XmlOutput out;
    private final UntypedValueWriter kept;
    private final TypeIndex types;
    private final InstanceTags instanceTags;
    private final Map<Type, EncodedTag> wrappers = new HashMap<>();

    XmlValueWriter(XmlOutput out, UntypedValueWriter kept, TypeIndex types, InstanceTags instanceTags) {
        this.out = out;
        this.kept = kept;
        this.types = types;
        this.instanceTags = instanceTags;
    }

    /** Writes an accessor or a wrapper with the value in it. */
    void element(EncodedTag tag, Type type, ValueCursor value) throws IOException {
        Type base = type.base();
        if (!fits(base, value)) {
            keptElement(tag, value);
            return;
        }
        out.markup(tag.open);
        if (value.kind() == ValueKind.BINARY) {
            binary(value);
        } else {
            out.markup('>');
            content(base, value);
        }
        out.markup(tag.close);
    }

    /** Writes an accessor or a wrapper whose one child says what the whole value is. */
    void keptElement(EncodedTag tag, ValueCursor value) throws IOException {
        out.markup(tag.open);
        out.markup(" s:kept=\"true\">");
        kept.value(value);
        out.markup(tag.close);
    }

    private void content(Type base, ValueCursor value) throws IOException {
        if (base instanceof AggregateType aggregate) {
            aggregate(aggregate, value);
        } else if (XmlBinding.isChoice(base)) {
            choice(base, value);
        } else if (value.kind() == ValueKind.STRING) {
            out.text(value);
            value.skip();
        } else {
            word(base, value);
        }
    }

    private void word(Type base, ValueCursor value) throws IOException {
        String truth = base instanceof SimpleType && value.kind() == ValueKind.ENUMERATION ? truth(value) : null;
        if (truth == null) {
            out.word(value);
        } else {
            out.markup(truth);
        }
        value.skip();
    }

    private void binary(ValueCursor value) throws IOException {
        HexBinary binary = HexBinary.of(value.text());
        if (binary.extraBits() > 0) {
            out.attribute("extraBits", Integer.toString(binary.extraBits()));
        }
        out.markup('>');
        out.markup(binary.octets());
        value.skip();
    }

    private void aggregate(AggregateType type, ValueCursor value) throws IOException {
        int count = value.enterAggregate();
        Type base = type.member().base();
        boolean words = XmlBinding.isListOfValues(type) && allFit(base, value, count);
        for (int i = 0; i < count; i++) {
            if (words) {
                if (i > 0) {
                    out.markup(' ');
                }
                word(base, value);
            } else {
                member(type.member(), value);
            }
        }
    }

    private void member(Type type, ValueCursor value) throws IOException {
        if (XmlBinding.isChoice(type)) {
            choice(type.base(), value);
        } else if (fits(type.base(), value) && !(XmlBinding.hasNarrowWrapper(type) && isWide(value))) {
            element(wrapper(type), type, value);
        } else {
            kept.value(value);
        }
    }

    private void choice(Type base, ValueCursor value) throws IOException {
        ValueKind kind = value.kind();
        if (kind == ValueKind.REFERENCE) {
            reference(base, value);
            return;
        }
        DefinedType named =
                kind == ValueKind.TYPED && base instanceof SelectType select ? select.valueType(value.word()) : null;
        if (named == null) {
            kept.value(value);
        } else {
            value.enterTyped();
            element(wrapper(named), named, value);
        }
    }

    private void reference(Type base, ValueCursor value) throws IOException {
        InstanceType target = types.typeOf(value.reference());
        InstanceTags.TypeMarkup named = target == null ? null : instanceTags.of(target);
        if (named == null || !admits(base, named.layout)) {
            kept.value(value);
            return;
        }
        out.markup(named.reference);
        out.decimal(value.reference());
        out.markup(REFERENCE_END);
        value.skip();
    }

    private EncodedTag wrapper(Type type) {
        EncodedTag tag = wrappers.get(type);
        if (tag == null) {
            tag = new EncodedTag(XmlBinding.prefixedWrapper(type));
            wrappers.put(type, tag);
        }
        return tag;
    }

    private static boolean admits(Type base, Layout target) {
        return base instanceof Entity entity ? target.isA(entity) : ((SelectType) base).admits(target);
    }

    private static boolean allFit(Type base, ValueCursor members, int count) {
        int first = members.position();
        int fitting = 0;
        while (fitting < count && fits(base, members)) {
            members.skip();
            fitting++;
        }
        members.moveTo(first);
        return fitting == count;
    }

    /** Whether the type's own form carries the value. It may carry one that is wrong, such as an unknown item. */
    private static boolean fits(Type base, ValueCursor value) {
        ValueKind kind = value.kind();
        if (base instanceof SimpleType simple) {
            return switch (simple.kind()) {
                case INTEGER, REAL, NUMBER -> kind == ValueKind.REAL || kind == ValueKind.INTEGER;
                case BOOLEAN, LOGICAL -> kind == ValueKind.ENUMERATION && truth(value) != null;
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

    private static @Nullable String truth(ValueCursor item) {
        return switch (item.word()) {
            case "t" -> "true";
            case "f" -> "false";
            case "u" -> "unknown";
            default -> null;
        };
    }

    private static boolean isWide(ValueCursor number) {
        return number.textLength() > NARROW_DIGITS || number.text().indexOf('E') >= 0;
    }
}
