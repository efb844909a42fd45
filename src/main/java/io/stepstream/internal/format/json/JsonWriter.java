package io.stepstream.internal.format.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.stepstream.internal.format.ByteOutput;
import io.stepstream.internal.format.DocumentWriter;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;

/** Writes JSON or JSON Lines. In both, the header is on the first line, and each instance is on a line of its own. */
public final class JsonWriter implements DocumentWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    /** An attribute's encoded key, with the comma before it, and what is needed to write its value. */
    private static final class Field {
        final byte[] key;
        final Type base;
        final boolean derived;

        Field(Slot slot) {
            key = bytes(",\"" + slot.name() + "\":");
            base = slot.type().base();
            derived = slot.derived();
        }
    }

    /** The JSON that all instances of a type share, encoded once. EXPRESS names never need escaping. */
    private static final class EncodedType {
        final byte[] type;
        final byte[] attributes;
        final Field[] fields;

        EncodedType(InstanceType instanceType) {
            Layout layout = instanceType.layout();
            boolean needsComplexFlag =
                    layout != null && layout.complex() && layout.leaves().size() == 1;
            type = bytes(",\"type\":\"" + instanceType.name() + "\"");
            attributes = bytes((needsComplexFlag ? ",\"complex\":true" : "") + ",\"attributes\":{");
            fields = new Field[layout == null ? 0 : instanceType.size()];
            for (int i = 0; layout != null && i < fields.length; i++) {
                fields[i] = new Field(layout.slots().get(i));
            }
        }
    }

    private final ByteOutput out;
    private final Dictionary dictionary;
    private final boolean lines;
    private final Predicate<Instance> tolerated;
    private final JsonValueWriter values;
    private final ValueCursor cursor = new ValueCursor();
    private final PerTypeCache<EncodedType> encodedTypes = new PerTypeCache<>(EncodedType::new);
    private final byte[] firstPrefix = bytes("{\"id\":");
    private final byte[] nextPrefix;
    private boolean severalSections;
    private boolean hasInstances;

    /**
     * Creates a writer.
     *
     * @param lines whether to write JSON Lines instead of one JSON object
     * @param tolerated selects the instances whose values are written by position, although their attributes' names are
     *     known
     */
    public JsonWriter(OutputStream stream, Dictionary dictionary, boolean lines, Predicate<Instance> tolerated) {
        this.out = new ByteOutput(stream);
        this.dictionary = dictionary;
        this.lines = lines;
        this.tolerated = tolerated;
        this.nextPrefix = bytes(lines ? "\n{\"id\":" : ",\n{\"id\":");
        this.values = new JsonValueWriter(out, dictionary, FACTORY);
    }

    @Override
    public void begin(Header header) throws IOException {
        severalSections = header.sections().size() > 1;
        try (JsonGenerator opening = FACTORY.createGenerator(out.asStream())) {
            opening.writeStartObject();
            new JsonHeaderWriter(opening, dictionary.id(), values).write(header);
            opening.writeRaw(lines ? "}\n" : ",\n\"instances\":[\n");
        }
    }

    @Override
    public void resume(Header header) {
        hasInstances = true;
    }

    @Override
    public void write(Instance instance) throws IOException {
        InstanceType type = instance.type();
        EncodedType encoded = encodedTypes.get(type);
        out.write(hasInstances ? nextPrefix : firstPrefix);
        hasInstances = true;
        out.writeDecimal(instance.id());
        out.write(encoded.type);
        if (severalSections) {
            out.writeAscii(",\"section\":" + instance.section());
        }
        cursor.open(instance);
        if (type.layout() != null && !tolerated.test(instance)) {
            writeAttributes(encoded);
        } else if (type.complex()) {
            writeRecords(type);
        } else {
            values.writeParameters(cursor, type.size());
        }
        out.write('}');
    }

    @Override
    public void drain() throws IOException {
        out.drain();
    }

    @Override
    public void end() throws IOException {
        out.writeAscii((hasInstances ? "\n" : "") + (lines ? "" : "]}\n"));
        out.flush();
    }

    private void writeAttributes(EncodedType encoded) throws IOException {
        out.write(encoded.attributes);
        int comma = 1;
        for (Field field : encoded.fields) {
            if (field.derived && cursor.kind() == ValueKind.DERIVED) {
                cursor.skip();
            } else {
                out.write(field.key, comma, field.key.length - comma);
                comma = 0;
                values.write(cursor, field.base);
            }
        }
        out.write('}');
    }

    private void writeRecords(InstanceType type) throws IOException {
        String separator = ",\"records\":[";
        for (InstanceType.Part part : type.parts()) {
            out.writeAscii(separator + "{\"type\":\"" + part.name() + "\"");
            values.writeParameters(cursor, part.size());
            out.write('}');
            separator = ",";
        }
        out.write(']');
    }

    private static byte[] bytes(String ascii) {
        return ascii.getBytes(US_ASCII);
    }
}
