package io.stepstream.internal.view.product.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.product.Component;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * Writes the products as JSON. Each part appears once and refers to its components by id, so that the output grows with
 * the file and not with the expanded tree.
 */
public final class ProductsJson extends OutputFormat<Products> {
    /** A holder class, so that Jackson is loaded only when this format is written. */
    private static final class LazyFactory {
        static final JsonFactory INSTANCE = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
    }

    public ProductsJson() {
        super("json", "application/json", ".json");
    }

    @Override
    public boolean isConcatenable() {
        return true;
    }

    @Override
    public Optional<String> responseSchema() {
        return Optional.of("""
                {"type": "object", "description": "See json-schema/products.schema.json.",
                 "required": ["tops", "parts", "warnings"]}""");
    }

    @Override
    public List<String> write(Products products, OutputStream out) throws IOException {
        try (JsonGenerator json = LazyFactory.INSTANCE.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("format", "stepstream-products/1");
            json.writeStringField("name", products.name());
            json.writeArrayFieldStart("tops");
            for (Part top : products.tops()) {
                json.writeNumber(top.id());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("parts");
            for (Part part : products.parts()) {
                write(part, json);
            }
            json.writeEndArray();
            writeTexts("warnings", products.warnings(), json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        return List.of();
    }

    private static void write(Part part, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", part.id());
        json.writeStringField("number", part.number());
        json.writeStringField("name", part.name());
        json.writeStringField("description", part.description());
        json.writeStringField("version", part.version());
        json.writeStringField("view", part.view());
        json.writeStringField("source", part.source());
        writeTexts("categories", part.categories(), json);
        writeTexts("files", part.files(), json);
        json.writeArrayFieldStart("components");
        for (Component component : part.components()) {
            write(component, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Component component, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("part", component.part().id());
        json.writeStringField("number", component.part().number());
        json.writeNumberField("quantity", component.quantity());
        json.writeStringField("unit", component.unit());
        json.writeBooleanField("cyclic", component.cyclic());
        json.writeArrayFieldStart("occurrences");
        for (Component.Occurrence occurrence : component.occurrences()) {
            json.writeStartObject();
            json.writeNumberField("id", occurrence.id());
            json.writeStringField("number", occurrence.number());
            json.writeStringField("name", occurrence.name());
            json.writeStringField("designator", occurrence.designator());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeTexts(String field, List<String> texts, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
