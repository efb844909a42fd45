package io.stepstream.internal.check.interpreter;

import io.stepstream.internal.check.interpreter.value.EntityValue;
import io.stepstream.internal.check.interpreter.value.RuntimeType;
import io.stepstream.internal.schema.dictionary.Attribute;
import org.jspecify.annotations.Nullable;

/** The compiled form of {@code target.attribute}. */
record AttributeRead(CompiledExpression target, AttributeAccessor accessor) implements CompiledExpression {
    @Override
    public @Nullable Object evaluate(CallFrame frame) {
        return accessor.read(target.evaluate(frame));
    }

    /** Returns whether the target is an instance of the document and the attribute is explicit and not OPTIONAL. */
    boolean isMandatory(CallFrame frame) {
        if (!(target.evaluate(frame) instanceof EntityValue.Stored instance)) {
            return false;
        }
        RuntimeType.Access access = accessor.accessFor(instance.runtimeType());
        return access != null
                && access.declaration().kind() == Attribute.Kind.EXPLICIT
                && !instance.runtimeType().slots.get(access.slot()).optional();
    }
}
