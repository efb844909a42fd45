package io.stepstream.part28;

import io.stepstream.model.Expected;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Slot;
import io.stepstream.schema.Type;

/** The form that a value of each EXPRESS type takes in XML. The reader, the writer and the XSD all ask here. */
final class Binding {
    private Binding() {}

    /**
     * The type by which a slot of a simple instance is written: the narrowest, unless that narrows a select to one of
     * its defined types, or NUMBER to INTEGER. Part 21 goes by the first declaration, so a value there still names its
     * type, or has a point.
     */
    static Type typeOf(Slot slot) {
        Type declared = slot.attribute().type();
        return changesSpelling(declared.base(), slot.type().base()) ? declared : slot.type();
    }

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

    @SuppressWarnings("ReferenceEquality") // a type may be its own member, and identity ends the descent
    private static boolean changesSpelling(Type declared, Type narrowed) {
        if (declared != narrowed
                && declared instanceof AggregateType wide
                && narrowed instanceof AggregateType narrow) {
            return changesSpelling(wide.member().base(), narrow.member().base());
        }
        return (declared instanceof SelectType && !isChoice(narrowed))
                || (Expected.is(declared, SimpleType.Kind.NUMBER) && Expected.is(narrowed, SimpleType.Kind.INTEGER));
    }
}
