package io.stepstream.internal.store.instance;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import org.jspecify.annotations.Nullable;

/** Questions about the type that a value should have, where null means that no type is known. */
public final class ExpectedTypes {
    private ExpectedTypes() {}

    public static boolean is(@Nullable Type type, SimpleType.Kind kind) {
        return type != null && type.base() instanceof SimpleType simple && simple.kind() == kind;
    }

    public static boolean isEnumeration(@Nullable Type type) {
        return type != null && type.base() instanceof EnumerationType;
    }

    /** Whether a number without a type is a liberty in this select, as exporters write measures, and not a fault. */
    public static boolean takesBareNumber(SelectType select) {
        for (Type member : select.valueTypes()) {
            if (is(member, SimpleType.Kind.REAL)
                    || is(member, SimpleType.Kind.NUMBER)
                    || is(member, SimpleType.Kind.INTEGER)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an instance can stand in this select. One with no members at all is there to be extended. */
    public static boolean takesInstances(SelectType select) {
        return !select.entities().isEmpty() || select.valueTypes().isEmpty();
    }

    /** The base of the members' type, if this base is an aggregate's. */
    public static @Nullable Type memberBase(@Nullable Type base) {
        return base instanceof AggregateType aggregate ? aggregate.member().base() : null;
    }

    /** The type of the members, if this is an aggregate's. */
    public static @Nullable Type member(@Nullable Type type) {
        return type != null && type.base() instanceof AggregateType aggregate ? aggregate.member() : null;
    }
}
