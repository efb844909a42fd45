package io.stepstream.part28;

import io.stepstream.model.Expected;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;

/** The form that a value of each EXPRESS type takes in XML. The reader, the writer and the XSD all ask here. */
final class Binding {
    private Binding() {}

    /** Whether the values of a type are elements that name themselves: references, and the choices of a select. */
    static boolean isChoice(Type type) {
        Type base = type.base();
        return base instanceof Entity || base instanceof SelectType;
    }

    /** Whether the values of a type are single words: numbers, truth values and enumeration items. */
    static boolean isWord(Type type) {
        Type base = type.base();
        return base instanceof EnumerationType
                || (base instanceof SimpleType simple
                        && simple.kind() != SimpleType.Kind.STRING
                        && simple.kind() != SimpleType.Kind.BINARY);
    }

    static boolean isNumber(Type type) {
        return Expected.is(type, SimpleType.Kind.REAL)
                || Expected.is(type, SimpleType.Kind.INTEGER)
                || Expected.is(type, SimpleType.Kind.NUMBER);
    }

    /** Whether an aggregate is a list of values, with blanks between them, and not a sequence of elements. */
    static boolean isListOfValues(AggregateType aggregate) {
        return isWord(aggregate.member()) && !aggregate.optionalMembers();
    }

    /** Whether the wrapper of a member is one of the base schema's that holds only some values of the type. */
    static boolean hasNarrowWrapper(Type member) {
        return member instanceof SimpleType
                && (Expected.is(member, SimpleType.Kind.INTEGER) || Expected.is(member, SimpleType.Kind.NUMBER));
    }

    /** The local name of the element around a value of this type, in an aggregate or a select. */
    static String wrapper(Type type) {
        return stem(type) + Names.WRAPPER;
    }

    static String prefixedWrapper(Type type) {
        return (type instanceof SimpleType ? "exp:" : "t:") + wrapper(type);
    }

    /** What stands for a type in generated names. */
    static String stem(Type type) {
        if (type instanceof DefinedType defined) {
            return Names.toXml(defined.name());
        } else if (type instanceof Entity entity) {
            return Names.toXml(entity.name());
        } else if (type instanceof AggregateType row) {
            return Names.ROW + stem(row.member());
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
