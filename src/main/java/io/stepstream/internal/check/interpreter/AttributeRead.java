package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.schema.dictionary.Attribute;
import org.jspecify.annotations.Nullable;

/** The value of an attribute of whatever the target gives. */
record AttributeRead(CompiledExpression target, AttributeAccessor accessor) implements CompiledExpression {
    @Override
    public @Nullable Object value(CallFrame frame) {
        return accessor.of(target.value(frame));
    }

    /** Whether the attribute is one of the document's that must have a value. */
    boolean isMandatory(CallFrame frame) {
        if (!(target.value(frame) instanceof EntityValue.Stored instance)) {
            return false;
        }
        RuntimeType.Access access = accessor.in(instance.shape());
        return access != null
                && access.declaration().kind() == Attribute.Kind.EXPLICIT
                && !instance.shape().slots.get(access.slot()).optional();
    }
}
