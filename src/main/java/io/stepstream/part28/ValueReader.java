package io.stepstream.part28;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Severity;
import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Expected;
import io.stepstream.model.Spelling;
import io.stepstream.model.ValueBuffer;
import io.stepstream.model.ValueKind;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads values in the form that their types give them. Whether they are of that type is for the structure check. */
final class ValueReader {
    private final XmlInput in;
    private final Vocabulary vocabulary;
    private final ValueBuffer values;
    private final KeptReader kept;
    private final Findings findings;
    private long instance;

    ValueReader(XmlInput in, Vocabulary vocabulary, ValueBuffer values, Findings findings) {
        this.in = in;
        this.vocabulary = vocabulary;
        this.values = values;
        this.kept = new KeptReader(in, values);
        this.findings = findings;
    }

    /** Names the instance that findings are about. */
    void begin(long id) {
        instance = id;
    }

    /** Reads the current element, an accessor or a wrapper, as one value. */
    void element(Type type) throws XMLStreamException {
        Type base = type.base();
        if (in.flag(Names.XSI, "nil")) {
            values.unset();
            in.end();
        } else if (in.flag(Names.OWN, "kept")) {
            kept.onlyChild();
        } else if (base instanceof AggregateType aggregate) {
            aggregate(aggregate.member());
        } else if (base instanceof SimpleType || base instanceof EnumerationType) {
            simple(type);
        } else {
            onlyChild(type);
        }
    }

    private void onlyChild(Type type) throws XMLStreamException {
        in.child("a value");
        child(type);
        in.end();
    }

    private void aggregate(Type member) throws XMLStreamException {
        int mark = values.beginAggregate();
        int count = 0;
        if (Binding.isWord(member)) {
            for (XmlText word = in.nextWord(); word != null; word = in.nextWord()) {
                word(member, word);
                count++;
            }
        }
        for (; in.nextChild(); count++) {
            child(member);
        }
        values.endAggregate(mark, count);
    }

    /** Reads the current element, which says what it is, where a value of the type belongs. */
    private void child(Type expected) throws XMLStreamException {
        if (in.namespace().equals(Names.OWN)) {
            kept.value();
            return;
        }
        String ref = in.attribute(Names.NONE, "ref");
        if (ref != null) {
            reference(ref);
            return;
        }
        Type wrapped = vocabulary.wrapped(expected);
        if (wrapped instanceof DefinedType named && !named.equals(expected)) {
            values.beginTyped(named.name());
            element(named);
            values.endTyped();
        } else {
            element(wrapped);
        }
    }

    private void reference(String ref) throws XMLStreamException {
        vocabulary.checkInstanceName();
        values.reference(Ids.numberOf(ref, in));
        in.flag(Names.XSI, "nil");
        in.end();
    }

    private void simple(Type type) throws XMLStreamException {
        boolean binary = Expected.is(type, SimpleType.Kind.BINARY);
        String extraBits = binary ? in.attribute(Names.NONE, "extraBits") : null;
        XmlText text = in.text();
        if (in.childAhead() && extraBits == null && text.trim().isEmpty()) {
            onlyChild(type);
            return;
        }
        in.end();
        if (binary) {
            binary(text.trim().toString(), extraBits == null ? "0" : extraBits.trim());
        } else if (Binding.isWord(type)) {
            word(type, text.trim());
        } else {
            values.text(ValueKind.STRING, text.toString());
        }
    }

    private void binary(String octets, String extraBits) {
        String digits = new HexBinary(octets, extraBits.length() == 1 ? extraBits.charAt(0) - '0' : -1).toPart21();
        if (digits == null) {
            throw in.misspelled(octets, "pairs of hexadecimal digits that begin with extraBits (0 to 7) zero bits");
        }
        values.text(ValueKind.BINARY, digits);
    }

    private void word(Type type, XmlText word) {
        if (Binding.isNumber(type)) {
            if (!word.addNumber(values, Expected.is(type, SimpleType.Kind.REAL))) {
                keepWord(type, word.toString());
            }
            return;
        }
        String text = word.toString();
        String item = Spelling.lowerCase(text);
        item = type.base() instanceof EnumerationType ? item : truthItem(item);
        if (item != null && Spelling.isItem(item)) {
            values.text(ValueKind.ENUMERATION, item);
        } else {
            keepWord(type, text);
        }
    }

    private void keepWord(Type type, String word) {
        // These three are an xs:double, but no REAL.
        boolean raw = word.equals("INF") || word.equals("-INF") || word.equals("NaN");
        values.text(raw ? ValueKind.RAW : ValueKind.STRING, word);
        String message = "#" + instance + ": " + Wording.quote(word) + " is no " + type.describe() + "; it is kept as "
                + (raw ? "written" : "a string");
        findings.add(Severity.ERROR, Finding.Kind.SYNTAX, "xml.value", message, instance, in.position());
    }

    private static @Nullable String truthItem(String word) {
        return switch (word) {
            case "true", "1" -> "t";
            case "false", "0" -> "f";
            case "unknown" -> "u";
            default -> null;
        };
    }
}
