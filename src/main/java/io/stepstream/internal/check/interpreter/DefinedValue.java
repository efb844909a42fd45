package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.schema.dictionary.DefinedType;

/** A value of a defined type. Only TYPEOF cares; operators look inside. */
public record DefinedValue(DefinedType type, Object value) {}
