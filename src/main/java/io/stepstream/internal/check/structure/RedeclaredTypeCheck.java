package io.stepstream.internal.check.structure;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.model.Value;
import java.math.BigDecimal;

/**
 * Checks a value against the narrower type with which a subtype redeclares its attribute. The value is still encoded as
 * the attribute's original type requires.
 */
final class RedeclaredTypeCheck {
    private RedeclaredTypeCheck() {}

    /**
     * Returns whether the redeclared type allows the value. A value that is also wrong for the original type has
     * already been reported, and need not fail again here.
     */
    static boolean allows(Type redeclared, Value value) {
        if (value instanceof Value.Aggregate list && redeclared.base() instanceof AggregateType aggregate) {
            int size = list.members().size();
            return size >= aggregate.minSize()
                    && size <= aggregate.maxSize()
                    && list.members().stream().allMatch(member -> allows(aggregate.member(), member));
        } else if (value instanceof Value.Typed typed) {
            return !(redeclared instanceof DefinedType defined) || isRelated(defined, typed.type());
        } else if (value instanceof Value.Real real && ExpectedTypes.is(redeclared, SimpleType.Kind.INTEGER)) {
            return isInteger(real.digits());
        }
        return !(value instanceof Value.Reference);
    }

    /**
     * Returns whether the named type is this type, is based on it, or is one that it is based on. An unknown name
     * passes.
     */
    private static boolean isRelated(DefinedType type, String name) {
        DefinedType named = type.scope().type(name);
        return named == null || isBasedOn(named, type) || isBasedOn(type, named);
    }

    private static boolean isBasedOn(Type type, DefinedType base) {
        return type.equals(base) || (type instanceof DefinedType defined && isBasedOn(defined.underlying(), base));
    }

    private static boolean isInteger(String digits) {
        try {
            return new BigDecimal(digits).stripTrailingZeros().scale() <= 0;
        } catch (NumberFormatException | ArithmeticException exponentTooLarge) {
            return false;
        }
    }
}
