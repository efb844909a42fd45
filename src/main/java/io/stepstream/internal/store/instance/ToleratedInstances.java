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
 * Detects the instances that the structure check tolerates but that their entity's XSD or JSON Schema would refuse.
 * Writers output their values by position instead of by name. That way every document without errors is valid against
 * those schemas, and the schemas can stay strict.
 */
public final class ToleratedInstances implements Predicate<Instance> {
    private final Dictionary dictionary;
    private final boolean fallbackSchema;
    private final ValueCursor cursor = new ValueCursor();

    /**
     * Creates the test for one document.
     *
     * @param fallbackSchema whether the dictionary is a fallback for the schema that the document declares, which may
     *     allow values that the dictionary does not
     */
    public ToleratedInstances(Dictionary dictionary, boolean fallbackSchema) {
        this.dictionary = dictionary;
        this.fallbackSchema = fallbackSchema;
    }

    @Override
    public boolean test(Instance instance) {
        Layout layout = instance.type().layout();
        return layout != null && (hasForeignValue(instance) || (fallbackSchema && !conforms(instance, layout)));
    }

    /**
     * Returns whether the instance has a name or URI from Part 21's edition 3, or a value of a type that the built-in
     * subset lacks.
     */
    private boolean hasForeignValue(Instance instance) {
        for (cursor.open(instance); !cursor.atEnd(); ) {
            ValueKind kind = cursor.kind();
            if (kind == ValueKind.AGGREGATE) {
                cursor.enterAggregate();
            } else if (kind == ValueKind.TYPED) {
                String type = cursor.enterTyped();
                if (dictionary.builtIn() && dictionary.type(type) == null) {
                    return true;
                }
            } else if (kind == ValueKind.RAW && ValueSyntax.isExternal(cursor.text())) {
                return true;
            } else {
                cursor.skip();
            }
        }
        return false;
    }

    private boolean conforms(Instance instance, Layout layout) {
        cursor.open(instance);
        for (Slot slot : layout.slots()) {
            ValueKind kind = cursor.kind();
            if (slot.derived() ? kind == ValueKind.DERIVED : kind == ValueKind.UNSET && slot.optional()) {
                cursor.skip();
            } else if (!conforms(slot.derived() ? slot.attribute().type() : slot.type())) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether the XSD and the JSON Schema accept the value at the cursor. If so, the cursor has moved past it.
     */
    private boolean conforms(Type type) {
        Type base = type.base();
        ValueKind kind = cursor.kind();
        if (base instanceof AggregateType aggregate) {
            return kind == ValueKind.AGGREGATE && membersConform(aggregate);
        } else if (base instanceof SelectType select && kind == ValueKind.TYPED) {
            DefinedType named = select.valueType(cursor.enterTyped());
            return named != null && conforms(named);
        }
        boolean conforms = scalarConforms(base, kind);
        cursor.skip();
        return conforms;
    }

    private boolean membersConform(AggregateType aggregate) {
        int count = cursor.enterAggregate();
        for (int i = 0; i < count; i++) {
            if (aggregate.optionalMembers() && cursor.kind() == ValueKind.UNSET) {
                cursor.skip();
            } else if (!conforms(aggregate.member())) {
                return false;
            }
        }
        return count >= aggregate.minSize() && count <= aggregate.maxSize();
    }

    private boolean scalarConforms(Type base, ValueKind kind) {
        return switch (kind) {
            case REFERENCE ->
                base instanceof Entity || (base instanceof SelectType select && ExpectedTypes.acceptsInstances(select));
            case INTEGER, REAL ->
                base instanceof SelectType select
                        ? ExpectedTypes.acceptsUntypedNumber(select)
                        : ExpectedTypes.is(base, SimpleType.Kind.REAL)
                                || ExpectedTypes.is(base, SimpleType.Kind.NUMBER)
                                || (kind == ValueKind.INTEGER && ExpectedTypes.is(base, SimpleType.Kind.INTEGER));
            case STRING -> ExpectedTypes.is(base, SimpleType.Kind.STRING) && hasValidWidth((SimpleType) base);
            case BINARY -> ExpectedTypes.is(base, SimpleType.Kind.BINARY);
            case ENUMERATION -> isItemOf(base, cursor.cachedText());
            default -> false;
        };
    }

    private boolean hasValidWidth(SimpleType type) {
        if (type.width() < 0) {
            return true;
        }
        String text = cursor.text();
        int width = text.codePointCount(0, text.length());
        return type.fixed() ? width == type.width() : width <= type.width();
    }

    private static boolean isItemOf(Type base, String item) {
        if (base instanceof EnumerationType enumeration) {
            return enumeration.has(item);
        }
        boolean trueOrFalse = item.equals("t") || item.equals("f");
        return ExpectedTypes.is(base, SimpleType.Kind.LOGICAL)
                ? trueOrFalse || item.equals("u")
                : trueOrFalse && ExpectedTypes.is(base, SimpleType.Kind.BOOLEAN);
    }
}
