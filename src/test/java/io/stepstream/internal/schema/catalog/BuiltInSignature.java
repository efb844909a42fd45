package io.stepstream.internal.schema.catalog;

import static java.util.stream.Collectors.joining;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;

/**
 * Formats an entity's supertypes and slots, which stored instances depend on, as one line: {@code oriented_edge(edge):
 * name *edge_start ...}.
 */
final class BuiltInSignature {
    private BuiltInSignature() {}

    static String of(Dictionary dictionary, Entity entity) {
        String supertypes = entity.supertypes().stream().map(Entity::name).collect(joining(" ", "(", "):"));
        String slots = dictionary.layout(entity).slots().stream()
                .map(slot -> (slot.derived() ? " *" : " ") + slot.name())
                .collect(joining());
        return entity.name() + supertypes + slots;
    }
}
