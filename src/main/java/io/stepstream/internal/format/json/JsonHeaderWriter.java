package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.List;

/** Writes all top-level fields of a JSON document except "instances". It mirrors {@link JsonHeaderReader}. */
final class JsonHeaderWriter {
    private final JsonGenerator json;
    private final DictionaryId dictionary;
    private final JsonValueWriter values;

    JsonHeaderWriter(JsonGenerator json, DictionaryId dictionary, JsonValueWriter values) {
        this.json = json;
        this.dictionary = dictionary;
        this.values = values;
    }

    void write(Header header) throws IOException {
        json.writeStringField("format", JsonHeaderReader.FORMAT);
        writeDictionary(dictionary);
        writeEntities(header);
        if (!header.sections().isEmpty()) {
            json.writeArrayFieldStart("sections");
            for (Header.Section section : header.sections()) {
                json.writeStartObject();
                writeParameters(section.parameters());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (!header.anchors().isEmpty()) {
            json.writeArrayFieldStart("anchors");
            for (Header.Anchor anchor : header.anchors()) {
                writeAnchor(anchor);
            }
            json.writeEndArray();
        }
        if (!header.references().isEmpty()) {
            json.writeArrayFieldStart("references");
            for (Header.ExternalReference reference : header.references()) {
                json.writeStartObject();
                json.writeStringField("name", reference.name());
                json.writeStringField("uri", reference.uri());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        if (!header.signatures().isEmpty()) {
            json.writeFieldName("signatures");
            json.writeArray(
                    header.signatures().toArray(new String[0]),
                    0,
                    header.signatures().size());
        }
    }

    private void writeDictionary(DictionaryId id) throws IOException {
        json.writeObjectFieldStart("dictionary");
        json.writeStringField("name", id.name());
        if (id.edition() != null) {
            json.writeStringField("edition", id.edition());
        }
        if (id.version() != null) {
            json.writeNumberField("version", id.version());
        }
        if (id.fingerprint() != null) {
            json.writeStringField("fingerprint", id.fingerprint());
        }
        json.writeEndObject();
    }

    private void writeEntities(Header header) throws IOException {
        json.writeObjectFieldStart("header");
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity entity = header.firstIfValid(standard);
            if (entity != null) {
                json.writeObjectFieldStart(standard.type());
                for (int i = 0; i < standard.attributes().size(); i++) {
                    json.writeFieldName(standard.attributes().get(i));
                    writeValue(entity.parameters().get(i));
                }
                json.writeEndObject();
            }
        }
        json.writeArrayFieldStart("other");
        for (HeaderEntity entity : header.otherEntities()) {
            json.writeStartObject();
            json.writeStringField("type", entity.type());
            writeParameters(entity.parameters());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeAnchor(Header.Anchor anchor) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", anchor.name());
        json.writeFieldName("value");
        writeValue(anchor.value());
        json.writeArrayFieldStart("tags");
        for (Header.Tag tag : anchor.tags()) {
            json.writeStartObject();
            json.writeStringField("name", tag.name());
            json.writeFieldName("value");
            writeValue(tag.value());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeParameters(List<Value> parameters) throws IOException {
        json.writeFieldName("parameters");
        writeValue(new Value.Aggregate(parameters));
    }

    /**
     * Writes a value with the value writer. The empty raw value makes the generator write the comma or colon first, and
     * the flush keeps the order in the buffer that both write to.
     */
    private void writeValue(Value value) throws IOException {
        json.writeRawValue("");
        json.flush();
        values.write(ValueCursor.over(List.of(value)), null);
    }
}
