package io.stepstream.internal.schema.dictionary;

import org.jspecify.annotations.Nullable;

/** GENERIC or GENERIC_ENTITY: the type of a parameter, or of an attribute that subtypes narrow. */
public record GenericType(boolean entityOnly, @Nullable String label) implements Type {

    @Override
    public String describe() {
        return entityOnly ? "GENERIC_ENTITY" : "GENERIC";
    }
}
