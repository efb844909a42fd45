package io.stepstream.internal.store.instance;

import io.stepstream.model.Value;

/** What a packed value is. Each kind has its record in {@link Value}. */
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
    /** Packed like a typed value, whose one value is an aggregate of the parameters. */
    PARAMETERS,
    RAW;

    private static final ValueKind[] BY_TAG = values();

    // Tags live only in one process's spool, so their values are no stored format.
    @SuppressWarnings("EnumOrdinal")
    byte tag() {
        return (byte) ordinal();
    }

    static ValueKind ofTag(byte tag) {
        return BY_TAG[tag];
    }
}
