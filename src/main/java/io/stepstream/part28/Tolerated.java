package io.stepstream.part28;

import io.stepstream.model.Expected;
import io.stepstream.model.Instance;
import io.stepstream.model.Spelling;
import io.stepstream.model.ValueCursor;
import io.stepstream.model.ValueKind;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;

/**
 * Finds the instances that the structure check tolerates although their element in the XSD would not. They are written
 * by position, so that every document without errors passes the XSD, and the XSD stays strict.
 */
final class Tolerated {
    private final Dictionary dictionary;
    private final boolean standIn;
    private final ValueCursor value = new ValueCursor();

    Tolerated(Dictionary dictionary, boolean standIn) {
        this.dictionary = dictionary;
        this.standIn = standIn;
    }

    boolean includes(Instance instance, InstanceTags.Named named) {
        return !named.layout.complex() && (hasForeignValue(instance) || (standIn && !passes(instance, named)));
    }

    /** A name or a URI of Part 21's edition 3, or a value of a type that the built-in subset lacks. */
    private boolean hasForeignValue(Instance instance) {
        for (value.open(instance); !value.atEnd(); ) {
            ValueKind kind = value.kind();
            if (kind == ValueKind.AGGREGATE) {
                value.enterAggregate();
            } else if (kind == ValueKind.TYPED) {
                String type = value.enterTyped();
                if (dictionary.builtIn() && dictionary.type(type) == null) {
                    return true;
                }
            } else if (kind == ValueKind.RAW && Spelling.isExternal(value.text())) {
                return true;
            } else {
                value.skip();
            }
        }
        return false;
    }

    private boolean passes(Instance instance, InstanceTags.Named named) {
        value.open(instance);
        for (int i = 0; i < named.accessors.size(); i++) {
            InstanceTags.Accessor accessor = named.accessors.get(i);
            boolean unset = value.kind() == ValueKind.UNSET;
            if (unset && (accessor.derived() || !named.layout.slots().get(i).optional())) {
                return false;
            } else if (unset || accessor.derived()) {
                value.skip();
            } else if (!passes(accessor.type())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the XSD takes the value at the cursor. If so, the cursor has moved past it. */
    private boolean passes(Type type) {
        Type base = type.base();
        ValueKind kind = value.kind();
        if (base instanceof AggregateType aggregate) {
            return kind == ValueKind.AGGREGATE && membersPass(aggregate);
        } else if (base instanceof SelectType select && kind == ValueKind.TYPED) {
            DefinedType named = select.valueType(value.enterTyped());
            return named != null && passes(named);
        }
        boolean passes = passesAlone(base, kind);
        value.skip();
        return passes;
    }

    private boolean membersPass(AggregateType aggregate) {
        int count = value.enterAggregate();
        for (int i = 0; i < count; i++) {
            if (aggregate.optionalMembers() && value.kind() == ValueKind.UNSET) {
                value.skip();
            } else if (!passes(aggregate.member())) {
                return false;
            }
        }
        return count >= aggregate.minSize() && count <= aggregate.maxSize();
    }

    private boolean passesAlone(Type base, ValueKind kind) {
        return switch (kind) {
            case REFERENCE -> Binding.isChoice(base);
            case INTEGER, REAL ->
                base instanceof SelectType select
                        ? Expected.takesBareNumber(select)
                        : Binding.isNumber(base)
                                && !(kind == ValueKind.REAL && Expected.is(base, SimpleType.Kind.INTEGER));
            case STRING -> Expected.is(base, SimpleType.Kind.STRING) && hasWidthOf((SimpleType) base);
            case BINARY -> Expected.is(base, SimpleType.Kind.BINARY);
            case ENUMERATION -> isItemOf(base, value.word());
            default -> false;
        };
    }

    private boolean hasWidthOf(SimpleType type) {
        if (type.width() < 0) {
            return true;
        }
        String text = value.text();
        int width = text.codePointCount(0, text.length());
        return type.fixed() ? width == type.width() : width <= type.width();
    }

    private static boolean isItemOf(Type base, String item) {
        if (base instanceof EnumerationType enumeration) {
            return enumeration.has(item);
        }
        boolean sure = item.equals("t") || item.equals("f");
        return Expected.is(base, SimpleType.Kind.LOGICAL)
                ? sure || item.equals("u")
                : sure && Expected.is(base, SimpleType.Kind.BOOLEAN);
    }
}
