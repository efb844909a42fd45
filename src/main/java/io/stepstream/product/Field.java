package io.stepstream.product;

import io.stepstream.model.Linked;
import io.stepstream.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An attribute by its name and its position. The position serves an instance without names: one with too few values,
 * or of a subtype that the schema lacks.
 */
record Field(String name, int position) {
    @Nullable
    String text(Linked instance) {
        Value value = valueOf(instance);
        while (value instanceof Value.Typed typed) {
            value = typed.value();
        }
        return value instanceof Value.Text text ? text.value() : null;
    }

    @Nullable
    Linked link(Linked instance) {
        List<Linked> links = links(instance);
        return links.isEmpty() ? null : links.get(0);
    }

    List<Linked> links(Linked instance) {
        return instance.linksIn(valueOf(instance));
    }

    private Value valueOf(Linked instance) {
        boolean byPosition = !instance.fits()
                && !instance.type().contains("+")
                && position < instance.parameters().size();
        return byPosition ? instance.parameters().get(position) : instance.value(name);
    }
}
