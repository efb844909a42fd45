package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.part28.binding.HeaderField;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import java.util.List;

/** Writes Part 28's exp:header with the fields that it can hold, and then our s:header with the complete header. */
final class XmlHeaderWriter {
    private final XmlOutput out;
    private final UntypedValueWriter untyped;

    XmlHeaderWriter(XmlOutput out, UntypedValueWriter untyped) {
        this.out = out;
        this.untyped = untyped;
    }

    void write(Header header) throws IOException {
        out.writeMarkup("<exp:header>\n");
        for (HeaderField field : HeaderField.values()) {
            List<String> lines = field.linesOf(header);
            if (!lines.isEmpty()) {
                writeField(field, lines);
            }
        }
        out.writeMarkup("</exp:header>\n<s:header>\n");
        for (HeaderEntity entity : header.entities()) {
            untyped.writeRecord(
                    entity.type(),
                    ValueCursor.over(entity.parameters()),
                    entity.parameters().size());
            out.writeMarkup('\n');
        }
        for (Header.Anchor anchor : header.anchors()) {
            writeAnchor(anchor);
        }
        for (Header.ExternalReference reference : header.references()) {
            out.writeMarkup("<s:external");
            out.writeAttribute("name", reference.name());
            out.writeAttribute("uri", reference.uri());
            out.writeMarkup("/>\n");
        }
        for (String signature : header.signatures()) {
            out.writeElement("s:signature", signature);
            out.writeMarkup('\n');
        }
        out.writeMarkup("</s:header>\n");
    }

    private void writeField(HeaderField field, List<String> lines) throws IOException {
        if (field.hasAddress()) {
            out.writeMarkup("<" + field.element() + ">");
            out.writeElement("name", lines.get(0));
            out.writeMarkup("<address>");
            for (String line : lines.subList(1, lines.size())) {
                out.writeElement("address_line", line);
            }
            out.writeMarkup("</address></" + field.element() + ">");
        } else {
            out.writeElement(field.element(), lines.get(0));
        }
        out.writeMarkup('\n');
    }

    private void writeAnchor(Header.Anchor anchor) throws IOException {
        out.writeMarkup("<s:anchor");
        out.writeAttribute("name", anchor.name());
        out.writeMarkup('>');
        untyped.writeValues(List.of(anchor.value()));
        for (Header.Tag tag : anchor.tags()) {
            out.writeMarkup("<s:tag");
            out.writeAttribute("name", tag.name());
            out.writeMarkup('>');
            untyped.writeValues(List.of(tag.value()));
            out.writeMarkup("</s:tag>");
        }
        out.writeMarkup("</s:anchor>\n");
    }
}
