package io.stepstream.internal.format.json.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Derives the JSON Schema (draft 2020-12) of documents from a dictionary. The parts that are the same for every
 * dictionary are in the resource frame.schema.json. Their names start with a capital, so that they cannot clash with
 * EXPRESS names, which are in lower case here.
 */
public final class JsonSchema {
    private static final String DEFINITIONS = "$defs";

    /** The most entities that a validator tries one by one, at a leaf of the tree that {@link #dispatch} builds. */
    private static final int MAX_DISPATCH_GROUP_SIZE = 8;

    private final ObjectMapper mapper = new ObjectMapper();
    private final Dictionary dictionary;

    private JsonSchema(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    public static String fileName(Dictionary dictionary) {
        String edition = dictionary.id().edition();
        return dictionary.name() + (edition == null ? "" : "-" + edition) + ".schema.json";
    }

    /** Writes the schema, one definition on each line. */
    public static void write(Dictionary dictionary, OutputStream out) throws IOException {
        ObjectNode schema = new JsonSchema(dictionary).derive();
        StringJoiner definitions = new StringJoiner(",\n", ",\"" + DEFINITIONS + "\":{\n", "\n}}\n");
        for (Map.Entry<String, JsonNode> entry : schema.remove(DEFINITIONS).properties()) {
            definitions.add("\"" + entry.getKey() + "\":" + entry.getValue());
        }
        String top = schema.toString();
        out.write((top.substring(0, top.length() - 1) + definitions).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private ObjectNode derive() throws IOException {
        ObjectNode schema;
        try (InputStream frame = Objects.requireNonNull(JsonSchema.class.getResourceAsStream("frame.schema.json"))) {
            schema = (ObjectNode) mapper.readTree(frame);
        }
        schema.put("title", "A stepstream document of " + dictionary.id().describe());
        ObjectNode definitions = schema.withObjectProperty(DEFINITIONS);
        List<Entity> entities = List.copyOf(dictionary.entities());
        definitions.set("Simple", entities.isEmpty() ? mapper.getNodeFactory().booleanNode(false) : dispatch(entities));
        definitions.set("Combined", new ComplexInstanceSchema(dictionary).derive());
        for (DefinedType type : dictionary.types()) {
            definitions.set(type.name(), TypeSchema.of(type.underlying()));
        }
        for (Entity entity : entities) {
            definitions.set(entity.name(), attributesSchema(entity));
        }
        return schema;
    }

    /**
     * Returns a schema that selects an entity's definition by "type". It is a binary tree, because a flat list would
     * make a validator try every entity on every instance.
     */
    private ObjectNode dispatch(List<Entity> entities) {
        ObjectNode choice = mapper.createObjectNode();
        if (entities.size() > MAX_DISPATCH_GROUP_SIZE) {
            List<Entity> first = entities.subList(0, entities.size() / 2);
            choice.set("if", typeIn(first));
            choice.set("then", dispatch(first));
            choice.set("else", dispatch(entities.subList(first.size(), entities.size())));
            return choice;
        }
        choice.setAll(typeIn(entities));
        ArrayNode cases = choice.putArray("allOf");
        for (Entity entity : entities) {
            ObjectNode one = cases.addObject();
            one.set("if", typeIn(List.of(entity)));
            one.putObject("then").putObject("properties").set("attributes", TypeSchema.ref(entity.name()));
        }
        return choice;
    }

    private ObjectNode typeIn(List<Entity> entities) {
        ObjectNode condition = mapper.createObjectNode();
        ArrayNode names = condition.putObject("properties").putObject("type").putArray("enum");
        entities.forEach(entity -> names.add(entity.name()));
        return condition;
    }

    private ObjectNode attributesSchema(Entity entity) {
        ObjectNode object = mapper.createObjectNode();
        ObjectNode properties = object.putObject("properties");
        ArrayNode required = mapper.createArrayNode();
        for (Slot slot : dictionary.layout(entity).slots()) {
            Type type = slot.derived() ? slot.attribute().type() : slot.type();
            properties.set(slot.name(), TypeSchema.of(type, slot.optional() && !slot.derived()));
            if (!slot.optional() && !slot.derived()) {
                required.add(slot.name());
            }
        }
        if (!required.isEmpty()) {
            object.set("required", required);
        }
        return object.put("additionalProperties", false);
    }
}
