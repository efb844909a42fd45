package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import javax.xml.stream.XMLStreamException;

/** Reads the elements of {@code UntypedValueWriter}: values that say what they are. */
final class UntypedValueReader {
    private static final String EXPECTED = "a value of " + XmlNames.OWN + ", such as <s:string>";

    private final XmlInput in;
    private final ValueBuffer values;

    UntypedValueReader(XmlInput in, ValueBuffer values) {
        this.in = in;
        this.values = values;
    }

    /** The name in the current element's {@code type}. */
    static String typeName(XmlInput in) {
        String name = ValueSyntax.lowerCase(in.attribute("type"));
        if (!ValueSyntax.isName(name)) {
            throw in.misspelled(name, "the name of an entity or a type");
        }
        return name;
    }

    /** Reads all children of the current element, and returns their number. */
    int children() throws XMLStreamException {
        int count = 0;
        for (; in.nextChild(); count++) {
            value();
        }
        return count;
    }

    /** Reads the one child of the current element. */
    void onlyChild() throws XMLStreamException {
        in.child("a value");
        value();
        in.end();
    }

    /** Reads the current element. */
    void value() throws XMLStreamException {
        if (!in.namespace().equals(XmlNames.OWN)) {
            throw in.unexpected(EXPECTED);
        }
        switch (in.name()) {
            case "list" -> {
                int mark = values.beginAggregate();
                values.endAggregate(mark, children());
            }
            case "typed" -> {
                int start = values.position();
                values.beginTyped(typeName(in));
                int count = children();
                values.endTyped();
                values.countTyped(start, count);
            }
            case "reference" -> {
                values.reference(in.number(in.attribute("ref")));
                in.end();
            }
            case "unset" -> {
                values.unset();
                in.end();
            }
            case "derived" -> {
                values.derived();
                in.end();
            }
            case "string" -> values.text(ValueKind.STRING, in.string());
            case "integer" -> number(false);
            case "real" -> number(true);
            case "enum" -> {
                String item = ValueSyntax.lowerCase(in.string().trim());
                add(ValueKind.ENUMERATION, item, ValueSyntax.isItem(item), "an enumeration item");
            }
            case "binary" -> {
                String digits = ValueSyntax.upperCase(in.string().trim());
                add(
                        ValueKind.BINARY,
                        digits,
                        ValueSyntax.isBinary(digits),
                        "a digit from 0 to 3, then hexadecimal digits");
            }
            case "raw" -> {
                String token = in.string().trim();
                add(ValueKind.RAW, token, ValueSyntax.isRaw(token), "one Part 21 token that is no other kind of value");
            }
            default -> throw in.unexpected(EXPECTED);
        }
    }

    private void number(boolean real) throws XMLStreamException {
        XmlText text = in.text().trim();
        in.end();
        if (!text.addNumber(values, real)) {
            throw in.misspelled(text.toString(), "a number");
        }
    }

    private void add(ValueKind kind, String text, boolean sound, String expected) {
        if (!sound) {
            throw in.misspelled(text, expected);
        }
        values.text(kind, text);
    }
}
