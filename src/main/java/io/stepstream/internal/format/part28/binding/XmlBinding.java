package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;

/**
 * Decides which form a value of each EXPRESS type takes in XML, so that the reader, the writer and the XSD agree.
 *
 * <p>Part 28 calls the element of an attribute an accessor. A wrapper is the element around a single value in an
 * aggregate (a list, set, bag or array) or in a select (a union of types).
 */
public final class XmlBinding {
    private XmlBinding() {}

    /** Returns whether the type is an entity or a select, whose values are elements that name their own type. */
    public static boolean isChoice(Type type) {
        Type base = type.base();
        return base instanceof Entity || base instanceof SelectType;
    }

    /** Returns whether the type's values are single words: numbers, booleans, logicals and enumeration items. */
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

    /** Returns whether an aggregate is written as words separated by blanks, instead of as child elements. */
    public static boolean isListOfValues(AggregateType aggregate) {
        return isWord(aggregate.member()) && !aggregate.optionalMembers();
    }

    /** Returns whether the member's wrapper is an xs:long or xs:decimal, which cannot hold all values of the type. */
    public static boolean hasNarrowWrapper(Type member) {
        return member instanceof SimpleType
                && (ExpectedTypes.is(member, SimpleType.Kind.INTEGER)
                        || ExpectedTypes.is(member, SimpleType.Kind.NUMBER));
    }

    /** Returns the local name of the element around a value of this type in an aggregate or a select. */
    public static String wrapperName(Type type) {
        return nameStem(type) + XmlNames.WRAPPER_SUFFIX;
    }

    public static String prefixedWrapperName(Type type) {
        return (type instanceof SimpleType ? "exp:" : "t:") + wrapperName(type);
    }

    /** Returns the part of a generated XML name that identifies the type. */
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
