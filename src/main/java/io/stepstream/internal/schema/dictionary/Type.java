package io.stepstream.internal.schema.dictionary;

/** The type of an attribute, or of a member of an aggregate. */
public sealed interface Type
        permits SimpleType, AggregateType, EnumerationType, SelectType, DefinedType, Entity, GenericType {

    /** What lies under all defined types; never a {@link DefinedType} itself. */
    default Type base() {
        return this;
    }

    /** For messages: {@code REAL}, {@code LIST [1:3] OF length_measure}, {@code label}. */
    String describe();
}
