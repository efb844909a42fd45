package io.stepstream.part28;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Findings;
import io.stepstream.diagnostic.Limit;
import io.stepstream.diagnostic.Severity;
import io.stepstream.diagnostic.Wording;
import io.stepstream.model.Expected;
import io.stepstream.model.Spelling;
import io.stepstream.model.ValueBuffer;
import io.stepstream.model.ValueKind;
import io.stepstream.schema.AggregateType;
import io.stepstream.schema.DefinedType;
import io.stepstream.schema.EnumerationType;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.SimpleType;
import io.stepstream.schema.Type;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads values in the form that their types give them. Whether they are of that type is for the structure check. */
final class ValueReader {
    /** Reads the current element, an instance by value, and returns its number. */
    interface Nested {
        long read(long bytesHeld) throws XMLStreamException;
    }

    private final XmlInput in;
    private final Vocabulary vocabulary;
    private final ValueBuffer values;
    private final KeptReader kept;
    private final Findings findings;
    private final Nested nested;
    private final long deepest;
    private final long largest;
    /** The reader of members that cannot go straight to their places. */
    private @Nullable ValueReader aside;

    private long instance;
    private long heldOutside;

    ValueReader(XmlInput in, Vocabulary vocabulary, ValueBuffer values, Findings findings, Nested nested) {
        this.nested = nested;
        this.deepest = in.limits().get(Limit.NESTING);
        this.largest = in.limits().get(Limit.INSTANCE);
        this.in = in;
        this.vocabulary = vocabulary;
        this.values = values;
        this.kept = new KeptReader(in, values);
        this.findings = findings;
    }

    /** Names the instance that findings are about, and the bytes of the unfinished values around this reader's. */
    void begin(long id, long bytesHeld) {
        if (bytesHeld > largest) {
            throw in.limits().passed(Limit.INSTANCE);
        }
        heldOutside = bytesHeld;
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
            aggregate(aggregate);
        } else if (base instanceof SimpleType || base instanceof EnumerationType) {
            simple(type);
        } else {
            onlyChild(type);
        }
    }

    /** Reads an XML attribute of the terse form as one value. */
    void attribute(Type type, String name) throws XMLStreamException {
        String text = in.attribute(name);
        if (!(type.base() instanceof AggregateType aggregate)) {
            plain(type, text);
            return;
        }
        StringTokenizer words = new StringTokenizer(text);
        Arrangement members = new Arrangement(in, findings, aggregate, true, null);
        if (words.countTokens() > 1 && Expected.is(members.member(), SimpleType.Kind.STRING)) {
            throw in.refusal("xml.aggregate", "the blanks in " + name + " may part its strings or belong to one");
        } else if (aggregate.member().base() instanceof AggregateType && words.hasMoreTokens()) {
            ValueReader leaves = aside();
            while (words.hasMoreTokens()) {
                members.add(leaves.values.position(), null);
                leaves.plain(members.member(), words.nextToken());
            }
            finish(members, leaves);
            return;
        }
        int mark = values.beginAggregate();
        int count = 0;
        for (; words.hasMoreTokens(); count++) {
            plain(aggregate.member(), words.nextToken());
        }
        values.endAggregate(mark, count);
    }

    private void plain(Type type, String text) throws XMLStreamException {
        if (Binding.isChoice(type)) {
            if (type.base() instanceof SelectType select && select.entities().isEmpty()) {
                throw in.misspelled(text, "an element that names the type of the value");
            }
            values.reference(in.number(text));
        } else if (Binding.isWord(type)) {
            word(type, in.textOf(text).trim());
        } else if (Expected.is(type, SimpleType.Kind.BINARY)) {
            binary(text.trim(), "0");
        } else {
            values.text(ValueKind.STRING, text);
        }
    }

    private void onlyChild(Type type) throws XMLStreamException {
        in.child("a value");
        child(type);
        in.end();
    }

    private void aggregate(AggregateType type) throws XMLStreamException {
        Type member = type.member();
        String arraySize = in.baseAttribute("arraySize");
        boolean rows = member.base() instanceof AggregateType;
        XmlText word = Binding.isWord(rows ? leafOf(type) : member) ? in.nextWord() : null;
        if (rows && word != null) {
            Arrangement members = new Arrangement(in, findings, type, true, arraySize);
            ValueReader leaves = aside();
            for (; word != null; word = in.nextWord()) {
                members.add(leaves.values.position(), null);
                leaves.word(members.member(), word);
            }
            in.end();
            finish(members, leaves);
            return;
        }
        boolean more = word == null && in.nextChild();
        String pos = more ? in.baseAttribute("pos") : null;
        boolean flat = more && rows && !vocabulary.atRow(member);
        if (pos != null || flat) {
            arranged(new Arrangement(in, findings, type, flat, arraySize), pos);
            return;
        }
        int mark = values.beginAggregate();
        int count = 0;
        if (word != null) {
            for (; word != null; word = in.nextWord(), count++) {
                word(member, word);
            }
            more = in.nextChild();
        }
        for (; more; more = in.nextChild(), count++) {
            child(member);
        }
        values.endAggregate(mark, count);
    }

    /** What lies under the levels of an aggregate, as far as values may nest: a type can be a list of itself. */
    private Type leafOf(AggregateType type) {
        Type leaf = type;
        for (long left = deepest; left > 0 && leaf.base() instanceof AggregateType row; left--) {
            leaf = row.member();
        }
        return leaf;
    }

    /** Reads the members from the current element on. */
    private void arranged(Arrangement members, @Nullable String firstPos) throws XMLStreamException {
        ValueReader reader = aside();
        members.add(0, firstPos);
        reader.child(members.member());
        while (in.nextChild()) {
            members.add(reader.values.position(), in.baseAttribute("pos"));
            reader.child(members.member());
        }
        finish(members, reader);
    }

    private ValueReader aside() {
        if (aside == null) {
            aside = new ValueReader(in, vocabulary, new ValueBuffer(in.limits()), findings, nested);
        }
        aside.begin(instance, held());
        return aside;
    }

    private long held() {
        return heldOutside + values.position();
    }

    private void finish(Arrangement members, ValueReader reader) {
        members.write(reader.values, values);
        reader.values.clear();
    }

    /** Reads the current element, which says what it is, where a value of the type belongs. */
    private void child(Type expected) throws XMLStreamException {
        if (in.namespace().equals(Names.OWN)) {
            kept.value();
            return;
        }
        in.baseAttribute("path");
        String ref = in.attribute(Names.NONE, "ref");
        if (ref != null) {
            reference(ref);
            return;
        }
        if (Binding.isChoice(expected) && vocabulary.atInstance()) {
            values.reference(nested.read(held()));
            return;
        }
        Type wrapped = vocabulary.wrapped(expected);
        // A reference to a wrapper is refused, so its id means nothing.
        in.attribute(Names.NONE, "id");
        if (vocabulary.lenient() && onlyRepeats(wrapped, expected)) {
            element(Binding.isChoice(wrapped) ? wrapped : expected);
        } else if (wrapped instanceof DefinedType named && !named.equals(expected)) {
            values.beginTyped(named.name());
            element(named);
            values.endTyped();
        } else {
            element(wrapped);
        }
    }

    /** Whether a tag adds nothing: it names a select, or a type above or below the only one that can stand here. */
    private static boolean onlyRepeats(Type tag, Type expected) {
        return Binding.isChoice(tag) || restsOn(tag, expected) || restsOn(expected, tag);
    }

    private static boolean restsOn(Type upper, Type lower) {
        if (lower instanceof SimpleType simple) {
            return Expected.is(upper, simple.kind());
        }
        return upper.equals(lower) || (upper instanceof DefinedType named && restsOn(named.underlying(), lower));
    }

    private void reference(String ref) throws XMLStreamException {
        vocabulary.checkInstanceName();
        values.reference(in.number(ref));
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
