package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value together with its defined type, which is a type that the schema declares with TYPE. TYPEOF reports that type,
 * while operators use only the value inside.
 */
public record DefinedValue(DefinedType type, Object value) {
    /**
     * Wraps the value if the type is a defined type other than a select. Returns null, an instance and an already
     * wrapped value unchanged.
     */
    public static @Nullable Object wrap(@Nullable Object value, @Nullable Type type) {
        boolean untyped = value != null && !(value instanceof DefinedValue) && !(value instanceof EntityValue);
        return untyped && type instanceof DefinedType defined && !(defined.base() instanceof SelectType)
                ? new DefinedValue(defined, Objects.requireNonNull(value))
                : value;
    }
}
