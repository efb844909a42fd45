package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.schema.dictionary.Attribute;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one attribute at one place in the EXPRESS code, and caches the lookup for each {@link RuntimeType}. */
public final class AttributeAccessor {
    private final Evaluator evaluator;
    private final String name;
    private final @Nullable Attribute declared;
    private RuntimeType.@Nullable Access[] accesses = new RuntimeType.Access[0];
    private final BitSet resolved = new BitSet();

    /**
     * Creates an accessor. If an instance has several attributes of this name, {@code declared} is the one that is
     * read.
     */
    public AttributeAccessor(Evaluator evaluator, String name, @Nullable Attribute declared) {
        this.evaluator = evaluator;
        this.name = name;
        this.declared = declared;
    }

    public @Nullable Object read(@Nullable Object target) {
        return target instanceof EntityValue instance
                ? evaluator.readAttribute(instance, accessFor(instance.runtimeType()))
                : null;
    }

    RuntimeType.@Nullable Access accessFor(RuntimeType runtimeType) {
        if (!resolved.get(runtimeType.index)) {
            accesses = Arrays.copyOf(accesses, Math.max(accesses.length, runtimeType.index + 1));
            RuntimeType.Access access = declared == null ? null : runtimeType.access(declared);
            accesses[runtimeType.index] = access != null ? access : runtimeType.access(name);
            resolved.set(runtimeType.index);
        }
        return accesses[runtimeType.index];
    }
}
