package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.List;

/** Writes values that no type of the schema describes, each as an element of our own that says what it is. */
final class UntypedValueWriter {
    private final XmlOutput out;

    UntypedValueWriter(XmlOutput out) {
        this.out = out;
    }

    void record(String type, ValueCursor values, int count) throws IOException {
        out.markup("<s:record");
        out.attribute("type", type);
        out.markup('>');
        values(values, count);
        out.markup("</s:record>");
    }

    void values(List<Value> values) throws IOException {
        values(ValueCursor.over(values), values.size());
    }

    /** Writes the value at the cursor, and moves past it. */
    void value(ValueCursor value) throws IOException {
        switch (value.kind()) {
            case UNSET -> out.markup("<s:unset/>");
            case DERIVED -> out.markup("<s:derived/>");
            case INTEGER -> text("<s:integer>", value, "</s:integer>");
            case REAL -> text("<s:real>", value, "</s:real>");
            case STRING -> text("<s:string>", value, "</s:string>");
            case BINARY -> text("<s:binary>", value, "</s:binary>");
            case ENUMERATION -> text("<s:enum>", value, "</s:enum>");
            case RAW -> text("<s:raw>", value, "</s:raw>");
            case REFERENCE -> {
                out.markup("<s:reference ref=\"i");
                out.decimal(value.reference());
                out.markup("\"/>");
            }
            case AGGREGATE -> {
                out.markup("<s:list>");
                values(value, value.enterAggregate());
                out.markup("</s:list>");
                return;
            }
            case TYPED, PARAMETERS -> {
                boolean one = value.kind() == ValueKind.TYPED;
                out.markup("<s:typed");
                out.attribute("type", value.enterTyped());
                out.markup('>');
                values(value, one ? 1 : value.enterAggregate());
                out.markup("</s:typed>");
                return;
            }
        }
        value.skip();
    }

    private void values(ValueCursor values, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            value(values);
        }
    }

    private void text(String open, ValueCursor value, String close) throws IOException {
        out.markup(open);
        out.text(value);
        out.markup(close);
    }
}
