package io.stepstream.model;

import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Entity;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.Layout;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Slot;
import io.stepstream.schema.Type;
import java.util.function.Predicate;

/**
 * Finds the instances that the structure check tolerates although their entity's XSD or JSON Schema would not. Writers
 * put them by position, so that every document without errors passes those schemas, and the schemas stay strict.
 */
public final class Tolerated implements Predicate<Instance> {
    private final Dictionary dictionary;
    private final boolean standIn;
    private final ValueCursor value = new ValueCursor();

    /** A stand-in is a dictionary that the document does not declare, whose own schema may allow what it does not. */
    public Tolerated(Dictionary dictionary, boolean standIn) {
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
            } else if (kind == ValueKind.RAW && Spelling.isExternal(value.text())) {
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
                base instanceof Entity || (base instanceof SelectType select && Expected.takesInstances(select));
            case INTEGER, REAL ->
                base instanceof SelectType select
                        ? Expected.takesBareNumber(select)
                        : Expected.is(base, SimpleType.Kind.REAL)
                                || Expected.is(base, SimpleType.Kind.NUMBER)
                                || (kind == ValueKind.INTEGER && Expected.is(base, SimpleType.Kind.INTEGER));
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
