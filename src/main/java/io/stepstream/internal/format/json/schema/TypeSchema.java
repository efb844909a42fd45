package io.stepstream.internal.format.json.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;

/** Derives the JSON Schema for the values of an EXPRESS type. JSON Schema cannot check a reference's target. */
final class TypeSchema {
    private TypeSchema() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode ref(String definition) {
        return object().put("$ref", "#/$defs/" + definition);
    }

    static ObjectNode of(Type type, boolean optional) {
        if (!optional) {
            return of(type);
        }
        ObjectNode either = object();
        either.putArray("anyOf").add(object().put("type", "null")).add(of(type));
        return either;
    }

    static ObjectNode of(Type type) {
        if (type instanceof DefinedType defined) {
            return ref(defined.name());
        } else if (type instanceof Entity) {
            return ref("Reference");
        } else if (type instanceof SimpleType simple) {
            return simple(simple);
        } else if (type instanceof AggregateType aggregate) {
            return aggregate(aggregate);
        } else if (type instanceof SelectType select) {
            return select(select);
        } else if (type instanceof EnumerationType enumeration) {
            ObjectNode items = object();
            enumeration.items().forEach(items.putArray("enum")::add);
            return items;
        }
        return object();
    }

    private static ObjectNode simple(SimpleType type) {
        return switch (type.kind()) {
            case INTEGER -> object().put("type", "integer");
            case REAL, NUMBER -> object().put("type", "number");
            case BOOLEAN -> object().put("type", "boolean");
            case LOGICAL -> ref("Logical");
            case BINARY -> ref("Binary");
            case STRING -> {
                ObjectNode string = object().put("type", "string");
                if (type.width() >= 0) {
                    string.put("minLength", type.fixed() ? type.width() : 0).put("maxLength", type.width());
                }
                yield string;
            }
        };
    }

    private static ObjectNode aggregate(AggregateType type) {
        ObjectNode array = object().put("type", "array");
        array.set("items", of(type.member(), type.optionalMembers()));
        if (type.minSize() > 0) {
            array.put("minItems", type.minSize());
        }
        return type.maxSize() < Integer.MAX_VALUE ? array.put("maxItems", type.maxSize()) : array;
    }

    private static ObjectNode select(SelectType type) {
        ObjectNode select = object();
        ArrayNode choices = select.putArray("anyOf");
        if (ExpectedTypes.acceptsInstances(type)) {
            choices.add(ref("Reference"));
        }
        for (DefinedType member : type.valueTypes()) {
            ObjectNode properties = object();
            properties.putObject("type").put("const", member.name());
            properties.set("value", of(member));
            choices.add(ref("Typed").set("properties", properties));
        }
        if (ExpectedTypes.acceptsUntypedNumber(type)) {
            choices.add(object().put("type", "number"));
        }
        return select;
    }
}
