package io.stepstream.rules;

import io.stepstream.schema.DefinedType;

/** A value of a defined type. Only TYPEOF cares; operators look inside. */
record Typed(DefinedType type, Object value) {}
