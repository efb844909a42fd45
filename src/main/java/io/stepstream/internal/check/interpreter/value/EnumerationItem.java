package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.EnumerationType;
import org.jspecify.annotations.Nullable;

/**
 * An item of an enumeration.
 *
 * @param enumeration defines the order of the items; null if it is not known, as when several enumerations have an item
 *     of this name
 */
public record EnumerationItem(String name, @Nullable EnumerationType enumeration) {}
