package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.EnumerationType;
import org.jspecify.annotations.Nullable;

/** An enumeration item. The enumeration gives the order, and is null where several have an item of this name. */
public record EnumerationItem(String name, @Nullable EnumerationType enumeration) {}
