package io.stepstream.internal.format.json.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Slot;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Derives the JSON Schema of a complex instance: one that combines several entities, its leaves. There are too many
 * combinations to list, so the schema has rules for each attribute. An attribute is checked where "type" names a leaf
 * that has it, and is forbidden elsewhere.
 */
final class ComplexInstanceSchema {
    private final Dictionary dictionary;

    /** For each attribute name, without its qualifier, the entities that have an attribute of that name. */
    private final Map<String, Set<String>> entitiesByAttributeName = new TreeMap<>();

    /** For each attribute, the entities that derive or rename it. In their instances its name may be absent. */
    private final IdentityHashMap<Attribute, Set<String>> redeclaringEntities = new IdentityHashMap<>();

    ComplexInstanceSchema(Dictionary dictionary) {
        this.dictionary = dictionary;
        for (Entity entity : dictionary.entities()) {
            for (Slot slot : dictionary.layout(entity).slots()) {
                String name = slot.name().substring(slot.name().indexOf('.') + 1);
                entitiesByAttributeName
                        .computeIfAbsent(name, key -> new TreeSet<>())
                        .add(entity.name());
                if (slot.derived() || !name.equals(slot.attribute().name())) {
                    redeclaringEntities
                            .computeIfAbsent(slot.attribute(), key -> new TreeSet<>())
                            .add(entity.name());
                }
            }
        }
    }

    ObjectNode derive() {
        ObjectNode schema = TypeSchema.object();
        ObjectNode properties = schema.putObject("properties");
        List<String> entities = dictionary.entities().stream().map(Entity::name).toList();
        properties.putObject("type").put("pattern", "^(" + anyOf(entities) + "(\\+|$))+$");
        properties
                .putObject("attributes")
                .putObject("propertyNames")
                .put("pattern", attributeNamePattern(entitiesByAttributeName.keySet()));
        ArrayNode all = schema.putArray("allOf");
        entitiesByAttributeName.forEach((name, owners) -> {
            ObjectNode rule = all.addObject().set("if", hasLeaf(owners));
            putAttributes(rule.putObject("else"))
                    .putObject("patternProperties")
                    .put(attributeNamePattern(List.of(name)), false);
        });
        for (Entity owner : dictionary.entities()) {
            if (!owner.explicitAttributes().isEmpty()) {
                all.add(attributeRules(owner));
            }
        }
        return schema;
    }

    private ObjectNode attributeRules(Entity owner) {
        List<String> ownerAndSubtypes = dictionary.entities().stream()
                .filter(entity -> entity.isA(owner))
                .map(Entity::name)
                .toList();
        ObjectNode rule = TypeSchema.object().set("if", hasLeaf(ownerAndSubtypes));
        ObjectNode then = rule.putObject("then");
        ObjectNode types = putAttributes(then).putObject("patternProperties");
        for (Attribute attribute : owner.explicitAttributes()) {
            String pattern = "^(" + owner.name() + "\\.)?" + attribute.name() + "$";
            types.set(pattern, TypeSchema.of(attribute.type(), attribute.optional()));
            if (!attribute.optional()) {
                ArrayNode alternatives =
                        then.withArrayProperty("allOf").addObject().putArray("anyOf");
                putAttributes(alternatives.addObject()).putArray("required").add(attribute.name());
                putAttributes(alternatives.addObject()).putArray("required").add(owner.name() + "." + attribute.name());
                Set<String> redeclaring = redeclaringEntities.get(attribute);
                if (redeclaring != null) {
                    alternatives.add(hasLeaf(redeclaring));
                }
            }
        }
        return rule;
    }

    private static ObjectNode putAttributes(ObjectNode instance) {
        return instance.putObject("properties").putObject("attributes");
    }

    private static ObjectNode hasLeaf(Collection<String> entities) {
        ObjectNode condition = TypeSchema.object();
        condition.putObject("properties").putObject("type").put("pattern", "(^|\\+)" + anyOf(entities) + "(\\+|$)");
        return condition;
    }

    private static String attributeNamePattern(Collection<String> names) {
        return "(^|\\.)" + anyOf(names) + "$";
    }

    private static String anyOf(Collection<String> names) {
        return "(" + String.join("|", names) + ")";
    }
}
