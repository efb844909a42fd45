package io.stepstream.internal.store.instance;

import io.stepstream.model.Value;

/** The kind of a packed value. Each kind corresponds to a record in {@link Value}. */
public enum ValueKind {
    UNSET,
    DERIVED,
    INTEGER,
    REAL,
    STRING,
    BINARY,
    ENUMERATION,
    REFERENCE,
    AGGREGATE,
    TYPED,
    /**
     * A type name with no value or several. It is packed like a typed value that holds an aggregate of the parameters.
     */
    PARAMETERS,
    RAW;

    private static final ValueKind[] BY_TAG = values();

    // Tags exist only in one process's spool, so their values may change between releases.
    @SuppressWarnings("EnumOrdinal")
    byte tag() {
        return (byte) ordinal();
    }

    static ValueKind ofTag(byte tag) {
        return BY_TAG[tag];
    }
}
