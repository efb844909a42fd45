package io.stepstream.internal.view.product.read;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute, identified by both its name and its position. The position is used for an instance whose attributes
 * have no names, because it has too few values or is of a subtype that the schema lacks.
 */
record AttributeField(String name, int position) {
    @Nullable
    String text(InstanceNode instance) {
        Value value = valueOf(instance);
        while (value instanceof Value.Typed typed) {
            value = typed.value();
        }
        return value instanceof Value.Text text ? text.value() : null;
    }

    @Nullable
    InstanceNode link(InstanceNode instance) {
        List<InstanceNode> links = links(instance);
        return links.isEmpty() ? null : links.get(0);
    }

    List<InstanceNode> links(InstanceNode instance) {
        return instance.referencesIn(valueOf(instance));
    }

    private Value valueOf(InstanceNode instance) {
        boolean byPosition = !instance.matchesEntity()
                && !instance.type().contains("+")
                && position < instance.parameters().size();
        return byPosition ? instance.parameters().get(position) : instance.value(name);
    }
}
