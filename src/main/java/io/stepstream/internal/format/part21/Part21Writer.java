package io.stepstream.internal.format.part21;

import io.stepstream.internal.format.ByteOutput;
import io.stepstream.internal.format.DocumentWriter;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes strict Part 21: only ASCII, a complete header in the standard order, and one instance on each line. */
public final class Part21Writer implements DocumentWriter {
    private static final int SIGNATURE_LINE_LENGTH = 76;

    private final ByteOutput out;
    private final ParameterWriter parameters;
    private final ValueCursor cursor = new ValueCursor();
    private final PerTypeCache<byte[][]> keywords = new PerTypeCache<>(Part21Writer::keywordsOf);
    private Header header = new Header(List.of());
    private int section = -1;

    public Part21Writer(OutputStream stream, Dictionary dictionary) {
        this.out = new ByteOutput(stream);
        this.parameters = new ParameterWriter(out, dictionary);
    }

    @Override
    public void begin(Header documentHeader) throws IOException {
        header = documentHeader;
        out.writeAscii(OuterTextParser.START + ";\nHEADER;\n");
        for (HeaderEntity entity : entitiesInOrder()) {
            out.writeAscii(ValueSyntax.upperCase(entity.type()));
            write(new Value.Aggregate(entity.parameters()));
            out.writeAscii(";\n");
        }
        out.writeAscii("ENDSEC;\n");
        writeAnchors();
        writeReferences();
    }

    @Override
    public void resume(Header documentHeader) {
        section = 0;
    }

    @Override
    public void drain() throws IOException {
        out.drain();
    }

    @Override
    public void write(Instance instance) throws IOException {
        openSectionsUpTo(instance.section());
        InstanceType type = instance.type();
        Layout layout = type.layout();
        byte[][] names = keywords.get(type);
        cursor.open(instance);
        out.write('#');
        out.writeDecimal(instance.id());
        out.write('=');
        if (type.complex()) {
            out.write('(');
        }
        int slot = 0;
        for (int part = 0; part < names.length; part++) {
            out.write(names[part]);
            for (int i = 0, size = type.parts().get(part).size(); i < size; i++, slot++) {
                if (i > 0) {
                    out.write(',');
                }
                parameters.write(
                        cursor, layout == null ? null : layout.slots().get(slot).type());
            }
            out.write(')');
        }
        if (type.complex()) {
            out.write(')');
        }
        out.write(';');
        out.write('\n');
    }

    @Override
    public void end() throws IOException {
        openSectionsUpTo(Math.max(0, header.sections().size() - 1));
        out.writeAscii("ENDSEC;\n" + OuterTextParser.END + ";\n");
        for (String signature : header.signatures()) {
            out.writeAscii("SIGNATURE;\n");
            for (int at = 0; at < signature.length(); at += SIGNATURE_LINE_LENGTH) {
                out.writeAscii(
                        signature.substring(at, Math.min(signature.length(), at + SIGNATURE_LINE_LENGTH)) + "\n");
            }
            out.writeAscii("ENDSEC;\n");
        }
        out.flush();
    }

    /** Returns the header's entities with the three mandatory ones first. A missing one is added as a blank. */
    private List<HeaderEntity> entitiesInOrder() {
        List<HeaderEntity> ordered = new ArrayList<>();
        List<HeaderEntity> rest = new ArrayList<>(header.entities());
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            int at = 0;
            while (at < rest.size() && !rest.get(at).type().equals(standard.type())) {
                at++;
            }
            ordered.add(at < rest.size() ? rest.remove(at) : standard.blank());
        }
        ordered.addAll(rest);
        return ordered;
    }

    private void writeAnchors() throws IOException {
        if (header.anchors().isEmpty()) {
            return;
        }
        out.writeAscii("ANCHOR;\n");
        for (Header.Anchor anchor : header.anchors()) {
            out.writeAscii("<" + anchor.name() + ">=");
            write(anchor.value());
            for (Header.Tag tag : anchor.tags()) {
                out.writeAscii("{" + tag.name() + ":");
                write(tag.value());
                out.write('}');
            }
            out.writeAscii(";\n");
        }
        out.writeAscii("ENDSEC;\n");
    }

    private void writeReferences() throws IOException {
        if (header.references().isEmpty()) {
            return;
        }
        out.writeAscii("REFERENCE;\n");
        for (Header.ExternalReference reference : header.references()) {
            out.writeAscii(reference.name() + "=<" + reference.uri() + ">;\n");
        }
        out.writeAscii("ENDSEC;\n");
    }

    private void openSectionsUpTo(int targetSection) throws IOException {
        while (section < targetSection) {
            out.writeAscii(section++ < 0 ? "DATA" : "ENDSEC;\nDATA");
            List<Value> names = header.sections().isEmpty()
                    ? List.of()
                    : header.sections().get(section).parameters();
            if (!names.isEmpty()) {
                write(new Value.Aggregate(names));
            }
            out.writeAscii(";\n");
        }
    }

    private void write(Value value) throws IOException {
        parameters.write(ValueCursor.over(List.of(value)), null);
    }

    /** Returns the encoded "NAME(" for each record of the type. */
    private static byte[][] keywordsOf(InstanceType type) {
        byte[][] names = new byte[type.parts().size()][];
        for (int i = 0; i < names.length; i++) {
            names[i] = (ValueSyntax.upperCase(type.parts().get(i).name()) + "(").getBytes(StandardCharsets.US_ASCII);
        }
        return names;
    }
}
