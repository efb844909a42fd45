package io.stepstream.internal.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.OutputFormats;
import io.stepstream.internal.view.spi.View;
import io.stepstream.internal.view.spi.ViewOption;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Builds {@code /openapi.json}. The resource openapi.json holds the fixed parts. Each {@link Operation} adds a path,
 * built from the resource openapi-operation.json and from its view's formats and options.
 */
public final class OpenApiDocument {
    private OpenApiDocument() {}

    /** Returns the document of a server with these views. */
    public static JsonNode of(List<View<?>> views) throws IOException {
        ObjectNode document = readResource("openapi.json");
        ObjectNode paths = Response.JSON.createObjectNode();
        for (Operation<?> operation : Operation.all(views)) {
            paths.putObject("/" + operation.view().name()).set("post", describe(operation));
        }
        paths.setAll(document.withObjectProperty("paths"));
        return document.set("paths", paths);
    }

    private static <T> ObjectNode describe(Operation<T> operation) throws IOException {
        View<T> view = operation.view();
        ObjectNode described = readResource("openapi-operation.json")
                .put("operationId", view.name())
                .put("summary", view.summary());

        ArrayNode parameters = described.withArrayProperty("parameters");
        ObjectNode to = parameters.insertObject(0).put("name", "to").put("in", "query");
        to.set(
                "schema",
                schemaOf(OutputFormats.names(view.formats()))
                        .put("default", operation.defaultFormat().name()));
        int position = 1;
        for (ViewOption<?> option : view.options()) {
            parameters
                    .insertObject(position++)
                    .put("name", option.name())
                    .put("in", "query")
                    .put("description", option.description())
                    .set(
                            "schema",
                            option.isFlag()
                                    ? Response.JSON.createObjectNode().put("type", "boolean")
                                    : schemaOf(option.choices()));
        }

        ObjectNode content = described.withObject("/responses/200/content");
        for (OutputFormat<T> format : view.formats()) {
            ObjectNode mediaType = content.withObjectProperty(format.mediaType().replaceFirst(";.*", ""));
            Optional<String> schema = format.responseSchema();
            if (schema.isPresent()) {
                mediaType.set("schema", Response.JSON.readTree(schema.get()));
            }
        }
        return described;
    }

    private static ObjectNode schemaOf(List<String> choices) {
        ObjectNode schema = Response.JSON.createObjectNode();
        if (choices.isEmpty()) {
            return schema.put("type", "string");
        }
        choices.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode readResource(String name) throws IOException {
        return (ObjectNode) Response.JSON.readTree(PageHandlers.resource(name));
    }
}
