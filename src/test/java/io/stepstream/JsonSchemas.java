package io.stepstream;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Validates JSON against the shipped JSON Schemas, with networknt's validator. */
public final class JsonSchemas {
    private static final Map<String, Schema> LOADED = new ConcurrentHashMap<>();

    private JsonSchemas() {}

    /** Returns the errors that the named schema in json-schema/ finds in a document. */
    public static List<String> validate(String name, String json) {
        Schema schema = LOADED.computeIfAbsent(
                name,
                key -> SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(new String(
                                Documents.bytes(Path.of("json-schema", name + ".schema.json")),
                                StandardCharsets.UTF_8)));
        return schema.validate(json, InputFormat.JSON).stream()
                .map(Object::toString)
                .toList();
    }
}
