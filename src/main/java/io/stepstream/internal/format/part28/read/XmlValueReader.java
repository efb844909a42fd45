package io.stepstream.internal.format.part28.read;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.part28.binding.HexBinary;
import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.SimpleType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueKind;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads values in the form that their types give them. Whether they are of that type is for the structure check. */
final class XmlValueReader {
    /** Reads the current element, an instance by value, and returns its number. */
    interface NestedInstanceReader {
        long read(long bytesHeld) throws XMLStreamException;
    }

    private final XmlInput in;
    private final ElementResolver vocabulary;
    private final ValueBuffer values;
    private final UntypedValueReader kept;
    private final FindingCollector findings;
    private final NestedInstanceReader nested;
    private final long deepest;
    private final long largest;
    /** The reader of members that cannot go straight to their places. */
    private @Nullable XmlValueReader aside;

    private long instance;
    private long heldOutside;

    XmlValueReader(
            XmlInput in,
            ElementResolver vocabulary,
            ValueBuffer values,
            FindingCollector findings,
            NestedInstanceReader nested) {
        this.nested = nested;
        this.deepest = in.limits().get(Limit.NESTING);
        this.largest = in.limits().get(Limit.INSTANCE);
        this.in = in;
        this.vocabulary = vocabulary;
        this.values = values;
        this.kept = new UntypedValueReader(in, values);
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
        if (in.flag(XmlNames.XSI, "nil")) {
            values.unset();
            in.end();
        } else if (in.flag(XmlNames.OWN, "kept")) {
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
        MemberPositions members = new MemberPositions(in, findings, aggregate, true, null);
        if (words.countTokens() > 1 && ExpectedTypes.is(members.member(), SimpleType.Kind.STRING)) {
            throw in.refusal("xml.aggregate", "the blanks in " + name + " may part its strings or belong to one");
        } else if (aggregate.member().base() instanceof AggregateType && words.hasMoreTokens()) {
            XmlValueReader leaves = aside();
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
        if (XmlBinding.isChoice(type)) {
            if (type.base() instanceof SelectType select && select.entities().isEmpty()) {
                throw in.misspelled(text, "an element that names the type of the value");
            }
            values.reference(in.number(text));
        } else if (XmlBinding.isWord(type)) {
            word(type, in.textOf(text).trim());
        } else if (ExpectedTypes.is(type, SimpleType.Kind.BINARY)) {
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
        XmlText word = XmlBinding.isWord(rows ? leafOf(type) : member) ? in.nextWord() : null;
        if (rows && word != null) {
            MemberPositions members = new MemberPositions(in, findings, type, true, arraySize);
            XmlValueReader leaves = aside();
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
            arranged(new MemberPositions(in, findings, type, flat, arraySize), pos);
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
    private void arranged(MemberPositions members, @Nullable String firstPos) throws XMLStreamException {
        XmlValueReader reader = aside();
        members.add(0, firstPos);
        reader.child(members.member());
        while (in.nextChild()) {
            members.add(reader.values.position(), in.baseAttribute("pos"));
            reader.child(members.member());
        }
        finish(members, reader);
    }

    private XmlValueReader aside() {
        if (aside == null) {
            aside = new XmlValueReader(in, vocabulary, new ValueBuffer(in.limits()), findings, nested);
        }
        aside.begin(instance, held());
        return aside;
    }

    private long held() {
        return heldOutside + values.position();
    }

    private void finish(MemberPositions members, XmlValueReader reader) {
        members.write(reader.values, values);
        reader.values.clear();
    }

    /** Reads the current element, which says what it is, where a value of the type belongs. */
    private void child(Type expected) throws XMLStreamException {
        if (in.namespace().equals(XmlNames.OWN)) {
            kept.value();
            return;
        }
        in.baseAttribute("path");
        String ref = in.attribute(XmlNames.NONE, "ref");
        if (ref != null) {
            reference(ref);
            return;
        }
        if (XmlBinding.isChoice(expected) && vocabulary.atInstance()) {
            values.reference(nested.read(held()));
            return;
        }
        Type wrapped = vocabulary.wrapped(expected);
        // A reference to a wrapper is refused, so its id means nothing.
        in.attribute(XmlNames.NONE, "id");
        if (vocabulary.lenient() && onlyRepeats(wrapped, expected)) {
            element(XmlBinding.isChoice(wrapped) ? wrapped : expected);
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
        return XmlBinding.isChoice(tag) || restsOn(tag, expected) || restsOn(expected, tag);
    }

    private static boolean restsOn(Type upper, Type lower) {
        if (lower instanceof SimpleType simple) {
            return ExpectedTypes.is(upper, simple.kind());
        }
        return upper.equals(lower) || (upper instanceof DefinedType named && restsOn(named.underlying(), lower));
    }

    private void reference(String ref) throws XMLStreamException {
        vocabulary.checkInstanceName();
        values.reference(in.number(ref));
        in.flag(XmlNames.XSI, "nil");
        in.end();
    }

    private void simple(Type type) throws XMLStreamException {
        boolean binary = ExpectedTypes.is(type, SimpleType.Kind.BINARY);
        String extraBits = binary ? in.attribute(XmlNames.NONE, "extraBits") : null;
        XmlText text = in.text();
        if (in.childAhead() && extraBits == null && text.trim().isEmpty()) {
            onlyChild(type);
            return;
        }
        in.end();
        if (binary) {
            binary(text.trim().toString(), extraBits == null ? "0" : extraBits.trim());
        } else if (XmlBinding.isWord(type)) {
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
        if (XmlBinding.isNumber(type)) {
            if (!word.addNumber(values, ExpectedTypes.is(type, SimpleType.Kind.REAL))) {
                keepWord(type, word.toString());
            }
            return;
        }
        String text = word.toString();
        String item = ValueSyntax.lowerCase(text);
        item = type.base() instanceof EnumerationType ? item : truthItem(item);
        if (item != null && ValueSyntax.isItem(item)) {
            values.text(ValueKind.ENUMERATION, item);
        } else {
            keepWord(type, text);
        }
    }

    private void keepWord(Type type, String word) {
        // These three are an xs:double, but no REAL.
        boolean raw = word.equals("INF") || word.equals("-INF") || word.equals("NaN");
        values.text(raw ? ValueKind.RAW : ValueKind.STRING, word);
        String message = "#" + instance + ": " + Messages.quote(word) + " is no " + type.describe() + "; it is kept as "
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
