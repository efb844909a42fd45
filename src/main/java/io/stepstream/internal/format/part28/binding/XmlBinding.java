package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;

/** The form that a value of each EXPRESS type takes in XML. The reader, the writer and the XSD all ask here. */
public final class XmlBinding {
    private XmlBinding() {}

    /** Whether the values of a type are elements that name themselves: references, and the choices of a select. */
    public static boolean isChoice(Type type) {
        Type base = type.base();
        return base instanceof Entity || base instanceof SelectType;
    }

    /** Whether the values of a type are single words: numbers, truth values and enumeration items. */
    public static boolean isWord(Type type) {
        Type base = type.base();
        return base instanceof EnumerationType
                || (base instanceof SimpleType simple
                        && simple.kind() != SimpleType.Kind.STRING
                        && simple.kind() != SimpleType.Kind.BINARY);
    }

    public static boolean isNumber(Type type) {
        return ExpectedTypes.is(type, SimpleType.Kind.REAL)
                || ExpectedTypes.is(type, SimpleType.Kind.INTEGER)
                || ExpectedTypes.is(type, SimpleType.Kind.NUMBER);
    }

    /** Whether an aggregate is a list of values, with blanks between them, and not a sequence of elements. */
    public static boolean isListOfValues(AggregateType aggregate) {
        return isWord(aggregate.member()) && !aggregate.optionalMembers();
    }

    /** Whether the wrapper of a member is one of the base schema's that holds only some values of the type. */
    public static boolean hasNarrowWrapper(Type member) {
        return member instanceof SimpleType
                && (ExpectedTypes.is(member, SimpleType.Kind.INTEGER)
                        || ExpectedTypes.is(member, SimpleType.Kind.NUMBER));
    }

    /** The local name of the element around a value of this type, in an aggregate or a select. */
    public static String wrapperName(Type type) {
        return nameStem(type) + XmlNames.WRAPPER_SUFFIX;
    }

    public static String prefixedWrapperName(Type type) {
        return (type instanceof SimpleType ? "exp:" : "t:") + wrapperName(type);
    }

    /** What stands for a type in generated names. */
    public static String nameStem(Type type) {
        if (type instanceof DefinedType defined) {
            return XmlNames.toXml(defined.name());
        } else if (type instanceof Entity entity) {
            return XmlNames.toXml(entity.name());
        } else if (type instanceof AggregateType row) {
            return XmlNames.ROW_PREFIX + nameStem(row.member());
        } else if (type instanceof SimpleType simple) {
            return switch (simple.kind()) {
                case INTEGER -> "long";
                case REAL -> "double";
                case NUMBER -> "decimal";
                case BOOLEAN -> "boolean";
                case LOGICAL -> "logical";
                case STRING -> "string";
                case BINARY -> "hexBinary";
            };
        }
        return "generic";
    }
}
