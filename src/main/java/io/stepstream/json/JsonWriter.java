package io.stepstream.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import io.stepstream.model.DocumentWriter;
import io.stepstream.model.Header;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceType;
import io.stepstream.model.TypeTable;
import io.stepstream.model.ValueCursor;
import io.stepstream.model.ValueKind;
import io.stepstream.schema.Dictionary;
import io.stepstream.schema.Layout;
import io.stepstream.schema.Slot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;

/** Writes JSON or JSON Lines. In both, all but the instances is on the first line, and each instance on its own. */
public final class JsonWriter implements DocumentWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString TYPE = new SerializedString("type");
    private static final SerializedString ATTRIBUTES = new SerializedString("attributes");

    /** A type's names, encoded once. */
    private record Names(SerializedString type, List<SerializedString> attributes) {}

    private final OutputStream stream;
    private final Dictionary dictionary;
    private final boolean lines;
    private final Predicate<Instance> tolerated;
    private final JsonGenerator json;
    private final ValueWriter values;
    private final ValueCursor cursor = new ValueCursor();
    private final TypeTable<Names> names = new TypeTable<>(JsonWriter::namesOf);
    private boolean severalSections;
    private boolean any;

    /**
     * Makes a writer.
     *
     * @param lines whether to write JSON Lines, and not one object
     * @param tolerated picks the instances that go by position although they have a layout
     */
    public JsonWriter(OutputStream stream, Dictionary dictionary, boolean lines, Predicate<Instance> tolerated)
            throws IOException {
        this.stream = stream;
        this.dictionary = dictionary;
        this.lines = lines;
        this.tolerated = tolerated;
        // Instances are root values to this generator, which puts a line end between them at no cost.
        this.json = FACTORY.createGenerator(stream).setRootValueSeparator(new SerializedString(lines ? "\n" : ",\n"));
        this.values = new ValueWriter(json, dictionary);
    }

    @Override
    public void begin(Header header) throws IOException {
        severalSections = header.sections().size() > 1;
        try (JsonGenerator opening = FACTORY.createGenerator(stream)) {
            opening.writeStartObject();
            new HeaderWriter(opening, dictionary).write(header);
            opening.writeRaw(lines ? "}\n" : ",\n\"instances\":[\n");
        }
    }

    @Override
    public void write(Instance instance) throws IOException {
        any = true;
        InstanceType type = instance.type();
        Names encoded = names.get(type);
        json.writeStartObject();
        json.writeFieldName(ID);
        json.writeNumber(instance.id());
        json.writeFieldName(TYPE);
        json.writeString(encoded.type());
        if (severalSections) {
            json.writeNumberField("section", instance.section());
        }
        cursor.open(instance);
        Layout layout = type.layout();
        if (layout != null && !tolerated.test(instance)) {
            writeAttributes(layout, encoded.attributes());
        } else if (type.complex()) {
            writeRecords(type);
        } else {
            values.writeParameters(cursor, type.size());
        }
        json.writeEndObject();
    }

    @Override
    public void end() throws IOException {
        json.writeRaw((any ? "\n" : "") + (lines ? "" : "]}\n"));
        json.close();
    }

    private void writeAttributes(Layout layout, List<SerializedString> attributes) throws IOException {
        if (layout.complex() && layout.leaves().size() == 1) {
            json.writeBooleanField("complex", true);
        }
        json.writeFieldName(ATTRIBUTES);
        json.writeStartObject();
        for (int i = 0; i < attributes.size(); i++) {
            Slot slot = layout.slots().get(i);
            if (slot.derived() && cursor.kind() == ValueKind.DERIVED) {
                cursor.skip();
            } else {
                json.writeFieldName(attributes.get(i));
                values.write(cursor, slot.type());
            }
        }
        json.writeEndObject();
    }

    private void writeRecords(InstanceType type) throws IOException {
        json.writeArrayFieldStart("records");
        for (InstanceType.Part part : type.parts()) {
            json.writeStartObject();
            json.writeStringField("type", part.name());
            values.writeParameters(cursor, part.size());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static Names namesOf(InstanceType type) {
        Layout layout = type.layout();
        SerializedString[] attributes = new SerializedString[layout == null ? 0 : type.size()];
        for (int i = 0; layout != null && i < attributes.length; i++) {
            attributes[i] = new SerializedString(layout.slots().get(i).name());
        }
        return new Names(new SerializedString(type.name()), List.of(attributes));
    }
}
