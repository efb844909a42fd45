package io.stepstream.internal.store.instance;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import org.jspecify.annotations.Nullable;

/** Answers questions about the type that a value should have. A null type means that none is known. */
public final class ExpectedTypes {
    private ExpectedTypes() {}

    public static boolean is(@Nullable Type type, SimpleType.Kind kind) {
        return type != null && type.base() instanceof SimpleType simple && simple.kind() == kind;
    }

    public static boolean isEnumeration(@Nullable Type type) {
        return type != null && type.base() instanceof EnumerationType;
    }

    /**
     * Returns whether a bare number, without a type name, is a tolerated deviation in this select and not an error.
     * Exporters write measures that way.
     */
    public static boolean acceptsUntypedNumber(SelectType select) {
        for (Type member : select.valueTypes()) {
            if (is(member, SimpleType.Kind.REAL)
                    || is(member, SimpleType.Kind.NUMBER)
                    || is(member, SimpleType.Kind.INTEGER)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the select accepts instances. One without any members does, since it exists to be extended. */
    public static boolean acceptsInstances(SelectType select) {
        return !select.entities().isEmpty() || select.valueTypes().isEmpty();
    }

    /** Given the base type of an aggregate, returns the base type of its members. Otherwise returns null. */
    public static @Nullable Type memberBase(@Nullable Type base) {
        return base instanceof AggregateType aggregate ? aggregate.member().base() : null;
    }

    /** Returns the type of an aggregate's members, or null if the type is not an aggregate. */
    public static @Nullable Type member(@Nullable Type type) {
        return type != null && type.base() instanceof AggregateType aggregate ? aggregate.member() : null;
    }
}
