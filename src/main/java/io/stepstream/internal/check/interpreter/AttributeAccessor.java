package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.schema.dictionary.Attribute;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one attribute at one place in the code, and remembers how for each shape that it meets. */
public final class AttributeAccessor {
    private final Evaluator evaluator;
    private final String name;
    private final @Nullable Attribute declared;
    private RuntimeType.@Nullable Access[] accesses = new RuntimeType.Access[0];
    private final BitSet known = new BitSet();

    /** The attribute that the declared types lead to wins over another of its name. */
    public AttributeAccessor(Evaluator evaluator, String name, @Nullable Attribute declared) {
        this.evaluator = evaluator;
        this.name = name;
        this.declared = declared;
    }

    public @Nullable Object of(@Nullable Object target) {
        return target instanceof EntityValue instance ? evaluator.attribute(instance, in(instance.shape())) : null;
    }

    RuntimeType.@Nullable Access in(RuntimeType shape) {
        if (!known.get(shape.index)) {
            accesses = Arrays.copyOf(accesses, Math.max(accesses.length, shape.index + 1));
            RuntimeType.Access access = declared == null ? null : shape.access(declared);
            accesses[shape.index] = access != null ? access : shape.access(name);
            known.set(shape.index);
        }
        return accesses[shape.index];
    }
}
