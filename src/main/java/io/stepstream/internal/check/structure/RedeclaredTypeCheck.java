package io.stepstream.internal.check.structure;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.model.Value;
import java.math.BigDecimal;

/** Holds a value, written by its attribute's first declaration, against a type that a subtype narrows that to. */
final class RedeclaredTypeCheck {
    private RedeclaredTypeCheck() {}

    /** What is wrong by the first declaration too has been reported, and passes here. */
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

    /** The name is the type's, or that of one above or below it in a chain of defined types. */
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
