package io.stepstream.internal.schema.dictionary;

/** The type of an attribute, or of a member of an aggregate. */
public sealed interface Type
        permits SimpleType, AggregateType, EnumerationType, SelectType, DefinedType, Entity, GenericType {

    /** Returns the type that remains when all defined types are unwrapped. It is never a {@link DefinedType}. */
    default Type base() {
        return this;
    }

    /** Formats the type for a message: {@code REAL}, {@code LIST [1:3] OF length_measure}, {@code label}. */
    String describe();
}
