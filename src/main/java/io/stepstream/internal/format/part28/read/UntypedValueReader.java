package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import javax.xml.stream.XMLStreamException;

/** Reads values whose elements name their own kind, such as s:string. It mirrors {@code UntypedValueWriter}. */
final class UntypedValueReader {
    private static final String EXPECTED = "a value of " + XmlNames.STEPSTREAM + ", such as <s:string>";

    private final XmlInput in;
    private final ValueBuffer values;

    UntypedValueReader(XmlInput in, ValueBuffer values) {
        this.in = in;
        this.values = values;
    }

    /** Returns the entity or type name in the current element's {@code type} attribute. */
    static String typeName(XmlInput in) {
        String name = ValueSyntax.lowerCase(in.attribute("type"));
        if (!ValueSyntax.isName(name)) {
            throw in.invalidValue(name, "the name of an entity or a type");
        }
        return name;
    }

    /** Reads all children of the current element, and returns their number. */
    int readChildren() throws XMLStreamException {
        int count = 0;
        for (; in.nextChild(); count++) {
            readValue();
        }
        return count;
    }

    /** Reads the one child of the current element. */
    void readOnlyChild() throws XMLStreamException {
        in.expectChild("a value");
        readValue();
        in.expectEnd();
    }

    /** Reads the current element. */
    void readValue() throws XMLStreamException {
        if (!in.namespace().equals(XmlNames.STEPSTREAM)) {
            throw in.unexpected(EXPECTED);
        }
        switch (in.name()) {
            case "list" -> {
                int mark = values.beginAggregate();
                values.endAggregate(mark, readChildren());
            }
            case "typed" -> {
                int start = values.position();
                values.beginTyped(typeName(in));
                int count = readChildren();
                values.endTyped();
                values.setTypedValueCount(start, count);
            }
            case "reference" -> {
                values.reference(in.instanceNumber(in.attribute("ref")));
                in.expectEnd();
            }
            case "unset" -> {
                values.unset();
                in.expectEnd();
            }
            case "derived" -> {
                values.derived();
                in.expectEnd();
            }
            case "string" -> values.text(ValueKind.STRING, in.readString());
            case "integer" -> readNumber(/* real= */ false);
            case "real" -> readNumber(/* real= */ true);
            case "enum" -> {
                String item = ValueSyntax.lowerCase(in.readString().trim());
                add(ValueKind.ENUMERATION, item, ValueSyntax.isItem(item), "an enumeration item");
            }
            case "binary" -> {
                String digits = ValueSyntax.upperCase(in.readString().trim());
                add(
                        ValueKind.BINARY,
                        digits,
                        ValueSyntax.isBinary(digits),
                        "a digit from 0 to 3, then hexadecimal digits");
            }
            case "raw" -> {
                String token = in.readString().trim();
                add(ValueKind.RAW, token, ValueSyntax.isRaw(token), "one Part 21 token that is no other kind of value");
            }
            default -> throw in.unexpected(EXPECTED);
        }
    }

    private void readNumber(boolean real) throws XMLStreamException {
        XmlText text = in.readText().trim();
        in.expectEnd();
        if (!text.addNumber(values, real)) {
            throw in.invalidValue(text.toString(), "a number");
        }
    }

    private void add(ValueKind kind, String text, boolean valid, String expected) {
        if (!valid) {
            throw in.invalidValue(text, expected);
        }
        values.text(kind, text);
    }
}
