package io.stepstream.rules;

import io.stepstream.schema.Attribute;
import org.jspecify.annotations.Nullable;

/** The value of an attribute of whatever the target gives. */
record AttributeRead(Node target, Accessor accessor) implements Node {
    @Override
    public @Nullable Object value(Frame frame) {
        return accessor.of(target.value(frame));
    }

    /** Whether the attribute is one of the document's that must have a value. */
    boolean isMandatory(Frame frame) {
        if (!(target.value(frame) instanceof EntityValue.Stored instance)) {
            return false;
        }
        Shape.Access access = accessor.in(instance.shape());
        return access != null
                && access.declaration().kind() == Attribute.Kind.EXPLICIT
                && !instance.shape().slots.get(access.slot()).optional();
    }
}
