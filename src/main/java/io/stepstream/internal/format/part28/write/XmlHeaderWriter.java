package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.part28.binding.HeaderField;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import java.util.List;

/** Writes exp:header with what it can show, and then s:header with all of the header. */
final class XmlHeaderWriter {
    private final XmlOutput out;
    private final UntypedValueWriter kept;

    XmlHeaderWriter(XmlOutput out, UntypedValueWriter kept) {
        this.out = out;
        this.kept = kept;
    }

    void write(Header header) throws IOException {
        out.markup("<exp:header>\n");
        for (HeaderField field : HeaderField.values()) {
            List<String> lines = field.linesOf(header);
            if (!lines.isEmpty()) {
                field(field, lines);
            }
        }
        out.markup("</exp:header>\n<s:header>\n");
        for (HeaderEntity entity : header.entities()) {
            kept.record(
                    entity.type(),
                    ValueCursor.over(entity.parameters()),
                    entity.parameters().size());
            out.markup('\n');
        }
        for (Header.Anchor anchor : header.anchors()) {
            anchor(anchor);
        }
        for (Header.ExternalReference reference : header.references()) {
            out.markup("<s:external");
            out.attribute("name", reference.name());
            out.attribute("uri", reference.uri());
            out.markup("/>\n");
        }
        for (String signature : header.signatures()) {
            out.element("s:signature", signature);
            out.markup('\n');
        }
        out.markup("</s:header>\n");
    }

    private void field(HeaderField field, List<String> lines) throws IOException {
        if (field.hasAddress()) {
            out.markup("<" + field.element() + ">");
            out.element("name", lines.get(0));
            out.markup("<address>");
            for (String line : lines.subList(1, lines.size())) {
                out.element("address_line", line);
            }
            out.markup("</address></" + field.element() + ">");
        } else {
            out.element(field.element(), lines.get(0));
        }
        out.markup('\n');
    }

    private void anchor(Header.Anchor anchor) throws IOException {
        out.markup("<s:anchor");
        out.attribute("name", anchor.name());
        out.markup('>');
        kept.values(List.of(anchor.value()));
        for (Header.Tag tag : anchor.tags()) {
            out.markup("<s:tag");
            out.attribute("name", tag.name());
            out.markup('>');
            kept.values(List.of(tag.value()));
            out.markup("</s:tag>");
        }
        out.markup("</s:anchor>\n");
    }
}
