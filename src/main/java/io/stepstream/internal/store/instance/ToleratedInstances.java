package io.stepstream.internal.store.instance;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.function.Predicate;

/**
 * Finds the instances that the structure check tolerates although their entity's XSD or JSON Schema would not. Writers
 * put them by position, so that every document without errors passes those schemas, and the schemas stay strict.
 */
public final class ToleratedInstances implements Predicate<Instance> {
    private final Dictionary dictionary;
    private final boolean standIn;
    private final ValueCursor value = new ValueCursor();

    /** A stand-in is a dictionary that the document does not declare, whose own schema may allow what it does not. */
    public ToleratedInstances(Dictionary dictionary, boolean standIn) {
        this.dictionary = dictionary;
        this.standIn = standIn;
    }

    @Override
    public boolean test(Instance instance) {
        Layout layout = instance.type().layout();
        return layout != null && (hasForeignValue(instance) || (standIn && !passes(instance, layout)));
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
            } else if (kind == ValueKind.RAW && ValueSyntax.isExternal(value.text())) {
                return true;
            } else {
                value.skip();
            }
        }
        return false;
    }

    private boolean passes(Instance instance, Layout layout) {
        value.open(instance);
        for (Slot slot : layout.slots()) {
            ValueKind kind = value.kind();
            if (slot.derived() ? kind == ValueKind.DERIVED : kind == ValueKind.UNSET && slot.optional()) {
                value.skip();
            } else if (!passes(slot.derived() ? slot.attribute().type() : slot.type())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the derived schemas take the value at the cursor. If so, the cursor has moved past it. */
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
            case REFERENCE ->
                base instanceof Entity || (base instanceof SelectType select && ExpectedTypes.takesInstances(select));
            case INTEGER, REAL ->
                base instanceof SelectType select
                        ? ExpectedTypes.takesBareNumber(select)
                        : ExpectedTypes.is(base, SimpleType.Kind.REAL)
                                || ExpectedTypes.is(base, SimpleType.Kind.NUMBER)
                                || (kind == ValueKind.INTEGER && ExpectedTypes.is(base, SimpleType.Kind.INTEGER));
            case STRING -> ExpectedTypes.is(base, SimpleType.Kind.STRING) && hasWidthOf((SimpleType) base);
            case BINARY -> ExpectedTypes.is(base, SimpleType.Kind.BINARY);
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
        return ExpectedTypes.is(base, SimpleType.Kind.LOGICAL)
                ? sure || item.equals("u")
                : sure && ExpectedTypes.is(base, SimpleType.Kind.BOOLEAN);
    }
}
