package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.List;

/**
 * Writes values that no type of the schema describes. Each is an element of our own namespace that names the value's
 * kind, such as s:string.
 */
final class UntypedValueWriter {
    private final XmlOutput out;

    UntypedValueWriter(XmlOutput out) {
        this.out = out;
    }

    void writeRecord(String type, ValueCursor values, int count) throws IOException {
        out.writeMarkup("<s:record");
        out.writeAttribute("type", type);
        out.writeMarkup('>');
        writeValues(values, count);
        out.writeMarkup("</s:record>");
    }

    void writeValues(List<Value> values) throws IOException {
        writeValues(ValueCursor.over(values), values.size());
    }

    /** Writes the value at the cursor, and moves past it. */
    void writeValue(ValueCursor value) throws IOException {
        switch (value.kind()) {
            case UNSET -> out.writeMarkup("<s:unset/>");
            case DERIVED -> out.writeMarkup("<s:derived/>");
            case INTEGER -> writeText("<s:integer>", value, "</s:integer>");
            case REAL -> writeText("<s:real>", value, "</s:real>");
            case STRING -> writeText("<s:string>", value, "</s:string>");
            case BINARY -> writeText("<s:binary>", value, "</s:binary>");
            case ENUMERATION -> writeText("<s:enum>", value, "</s:enum>");
            case RAW -> writeText("<s:raw>", value, "</s:raw>");
            case REFERENCE -> {
                out.writeMarkup("<s:reference ref=\"i");
                out.writeDecimal(value.reference());
                out.writeMarkup("\"/>");
            }
            case AGGREGATE -> {
                out.writeMarkup("<s:list>");
                writeValues(value, value.enterAggregate());
                out.writeMarkup("</s:list>");
                return;
            }
            case TYPED, PARAMETERS -> {
                boolean one = value.kind() == ValueKind.TYPED;
                out.writeMarkup("<s:typed");
                out.writeAttribute("type", value.enterTyped());
                out.writeMarkup('>');
                writeValues(value, one ? 1 : value.enterAggregate());
                out.writeMarkup("</s:typed>");
                return;
            }
        }
        value.skip();
    }

    private void writeValues(ValueCursor values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            writeValue(values);
        }
    }

    private void writeText(String open, ValueCursor value, String close) throws IOException {
        out.writeMarkup(open);
        out.writeText(value);
        out.writeMarkup(close);
    }
}
