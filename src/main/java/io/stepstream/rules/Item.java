package io.stepstream.rules;

import io.stepstream.schema.EnumerationType;
import org.jspecify.annotations.Nullable;

/** An enumeration item. The enumeration gives the order, and is null where several have an item of this name. */
record Item(String name, @Nullable EnumerationType enumeration) {}
