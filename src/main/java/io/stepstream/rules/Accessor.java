package io.stepstream.rules;

import io.stepstream.schema.Attribute;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one attribute at one place in the code, and remembers how for each shape that it meets. */
final class Accessor {
    private final Evaluator evaluator;
    private final String name;
    private final @Nullable Attribute declared;
    private Shape.@Nullable Access[] accesses = new Shape.Access[0];
    private final BitSet known = new BitSet();

    /** The attribute that the declared types lead to wins over another of its name. */
    Accessor(Evaluator evaluator, String name, @Nullable Attribute declared) {
        this.evaluator = evaluator;
        this.name = name;
        this.declared = declared;
    }

    @Nullable
    Object of(@Nullable Object target) {
        return target instanceof EntityValue instance ? evaluator.attribute(instance, in(instance.shape())) : null;
    }

    Shape.@Nullable Access in(Shape shape) {
        if (!known.get(shape.index)) {
            accesses = Arrays.copyOf(accesses, Math.max(accesses.length, shape.index + 1));
            Shape.Access access = declared == null ? null : shape.access(declared);
            accesses[shape.index] = access != null ? access : shape.access(name);
            known.set(shape.index);
        }
        return accesses[shape.index];
    }
}
