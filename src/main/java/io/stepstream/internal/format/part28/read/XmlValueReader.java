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

/**
 * Reads values in the XML form of their declared types. Whether a value really matches its type is left to the
 * structure check.
 */
final class XmlValueReader {
    /** Reads the current element, which is a nested instance, and returns its number. */
    interface NestedInstanceReader {
        long read(long bytesHeld) throws XMLStreamException;
    }

    private final XmlInput in;
    private final ElementResolver resolver;
    private final ValueBuffer values;
    private final UntypedValueReader untyped;
    private final FindingCollector findings;
    private final NestedInstanceReader nested;
    private final long maxNesting;
    private final long maxInstanceBytes;
    /** Reads into a buffer of its own the members that {@link MemberPositions} must arrange first. */
    private @Nullable XmlValueReader scratchReader;

    private long instanceId;
    private long outerBytes;

    XmlValueReader(
            XmlInput in,
            ElementResolver resolver,
            ValueBuffer values,
            FindingCollector findings,
            NestedInstanceReader nested) {
        this.nested = nested;
        this.maxNesting = in.limits().get(Limit.NESTING);
        this.maxInstanceBytes = in.limits().get(Limit.INSTANCE);
        this.in = in;
        this.resolver = resolver;
        this.values = values;
        this.untyped = new UntypedValueReader(in, values);
        this.findings = findings;
    }

    /**
     * Starts an instance.
     *
     * @param id the instance that findings refer to
     * @param bytesHeld the size of the unfinished values in enclosing readers, which counts against the instance limit
     */
    void begin(long id, long bytesHeld) {
        if (bytesHeld > maxInstanceBytes) {
            throw in.limits().exceeded(Limit.INSTANCE);
        }
        outerBytes = bytesHeld;
        instanceId = id;
    }

    /** Reads the current element, an accessor or a wrapper, as one value. */
    void readElement(Type type) throws XMLStreamException {
        Type base = type.base();
        if (in.booleanAttribute(XmlNames.XSI, "nil")) {
            values.unset();
            in.expectEnd();
        } else if (in.booleanAttribute(XmlNames.STEPSTREAM, "kept")) {
            untyped.readOnlyChild();
        } else if (base instanceof AggregateType aggregate) {
            readAggregate(aggregate);
        } else if (base instanceof SimpleType || base instanceof EnumerationType) {
            readSimple(type);
        } else {
            readOnlyChild(type);
        }
    }

    /** Reads an XML attribute as one value. Part 28's terse form uses XML attributes in place of accessors. */
    void readAttribute(Type type, String name) throws XMLStreamException {
        String text = in.attribute(name);
        if (!(type.base() instanceof AggregateType aggregate)) {
            addFromAttributeText(type, text);
            return;
        }
        StringTokenizer words = new StringTokenizer(text);
        MemberPositions members = new MemberPositions(in, findings, aggregate, true, null);
        if (words.countTokens() > 1 && ExpectedTypes.is(members.memberType(), SimpleType.Kind.STRING)) {
            throw in.refusal("xml.aggregate", "the blanks in " + name + " may part its strings or belong to one");
        } else if (aggregate.member().base() instanceof AggregateType && words.hasMoreTokens()) {
            XmlValueReader leaves = scratchReader();
            while (words.hasMoreTokens()) {
                members.add(leaves.values.position(), null);
                leaves.addFromAttributeText(members.memberType(), words.nextToken());
            }
            addMembers(members, leaves);
            return;
        }
        int mark = values.beginAggregate();
        int count = 0;
        for (; words.hasMoreTokens(); count++) {
            addFromAttributeText(aggregate.member(), words.nextToken());
        }
        values.endAggregate(mark, count);
    }

    private void addFromAttributeText(Type type, String text) throws XMLStreamException {
        if (XmlBinding.isChoice(type)) {
            if (type.base() instanceof SelectType select && select.entities().isEmpty()) {
                throw in.invalidValue(text, "an element that names the type of the value");
            }
            values.reference(in.instanceNumber(text));
        } else if (XmlBinding.isWord(type)) {
            addWord(type, in.textOf(text).trim());
        } else if (ExpectedTypes.is(type, SimpleType.Kind.BINARY)) {
            addBinary(text.trim(), "0");
        } else {
            values.text(ValueKind.STRING, text);
        }
    }

    private void readOnlyChild(Type type) throws XMLStreamException {
        in.expectChild("a value");
        readChild(type);
        in.expectEnd();
    }

    private void readAggregate(AggregateType type) throws XMLStreamException {
        Type member = type.member();
        String arraySize = in.baseAttribute("arraySize");
        boolean rows = member.base() instanceof AggregateType;
        XmlText word = XmlBinding.isWord(rows ? leafOf(type) : member) ? in.nextWord() : null;
        if (rows && word != null) {
            MemberPositions members = new MemberPositions(in, findings, type, true, arraySize);
            XmlValueReader leaves = scratchReader();
            for (; word != null; word = in.nextWord()) {
                members.add(leaves.values.position(), null);
                leaves.addWord(members.memberType(), word);
            }
            in.expectEnd();
            addMembers(members, leaves);
            return;
        }
        boolean more = word == null && in.nextChild();
        String pos = more ? in.baseAttribute("pos") : null;
        boolean flat = more && rows && !resolver.atRow(member);
        if (pos != null || flat) {
            readPositionedMembers(new MemberPositions(in, findings, type, flat, arraySize), pos);
            return;
        }
        int mark = values.beginAggregate();
        int count = 0;
        if (word != null) {
            for (; word != null; word = in.nextWord(), count++) {
                addWord(member, word);
            }
            more = in.nextChild();
        }
        for (; more; more = in.nextChild(), count++) {
            readChild(member);
        }
        values.endAggregate(mark, count);
    }

    /**
     * Returns the type of a nested aggregate's innermost values. The search stops at the nesting limit, because a type
     * can be a list of itself.
     */
    private Type leafOf(AggregateType type) {
        Type leaf = type;
        for (long left = maxNesting; left > 0 && leaf.base() instanceof AggregateType row; left--) {
            leaf = row.member();
        }
        return leaf;
    }

    /** Reads the current element and its following siblings as members that must be arranged by position. */
    private void readPositionedMembers(MemberPositions members, @Nullable String firstPos) throws XMLStreamException {
        XmlValueReader reader = scratchReader();
        members.add(0, firstPos);
        reader.readChild(members.memberType());
        while (in.nextChild()) {
            members.add(reader.values.position(), in.baseAttribute("pos"));
            reader.readChild(members.memberType());
        }
        addMembers(members, reader);
    }

    private XmlValueReader scratchReader() {
        if (scratchReader == null) {
            scratchReader = new XmlValueReader(in, resolver, new ValueBuffer(in.limits()), findings, nested);
        }
        scratchReader.begin(instanceId, bytesHeld());
        return scratchReader;
    }

    private long bytesHeld() {
        return outerBytes + values.position();
    }

    private void addMembers(MemberPositions members, XmlValueReader reader) {
        members.write(reader.values, values);
        reader.values.clear();
    }

    /** Reads the current element, which names its own type, where a value of the expected type belongs. */
    private void readChild(Type expected) throws XMLStreamException {
        if (in.namespace().equals(XmlNames.STEPSTREAM)) {
            untyped.readValue();
            return;
        }
        in.baseAttribute("path");
        String ref = in.attribute(XmlNames.NONE, "ref");
        if (ref != null) {
            readReference(ref);
            return;
        }
        if (XmlBinding.isChoice(expected) && resolver.atInstance()) {
            values.reference(nested.read(bytesHeld()));
            return;
        }
        Type wrapped = resolver.wrappedType(expected);
        // Ignore a wrapper's id: a reference to a wrapper is refused anyway.
        in.attribute(XmlNames.NONE, "id");
        if (resolver.lenient() && isRedundantTag(wrapped, expected)) {
            readElement(XmlBinding.isChoice(wrapped) ? wrapped : expected);
        } else if (wrapped instanceof DefinedType named && !named.equals(expected)) {
            values.beginTyped(named.name());
            readElement(named);
            values.endTyped();
        } else {
            readElement(wrapped);
        }
    }

    /**
     * Returns whether a wrapper adds no information: it names a select, or a type that the expected type is based on,
     * or one that is based on the expected type.
     */
    private static boolean isRedundantTag(Type tag, Type expected) {
        return XmlBinding.isChoice(tag) || isBasedOn(tag, expected) || isBasedOn(expected, tag);
    }

    private static boolean isBasedOn(Type upper, Type lower) {
        if (lower instanceof SimpleType simple) {
            return ExpectedTypes.is(upper, simple.kind());
        }
        return upper.equals(lower) || (upper instanceof DefinedType named && isBasedOn(named.underlying(), lower));
    }

    private void readReference(String ref) throws XMLStreamException {
        resolver.checkInstanceName();
        values.reference(in.instanceNumber(ref));
        in.booleanAttribute(XmlNames.XSI, "nil");
        in.expectEnd();
    }

    private void readSimple(Type type) throws XMLStreamException {
        boolean binary = ExpectedTypes.is(type, SimpleType.Kind.BINARY);
        String extraBits = binary ? in.attribute(XmlNames.NONE, "extraBits") : null;
        XmlText text = in.readText();
        if (in.childAhead() && extraBits == null && text.trim().isEmpty()) {
            readOnlyChild(type);
            return;
        }
        in.expectEnd();
        if (binary) {
            addBinary(text.trim().toString(), extraBits == null ? "0" : extraBits.trim());
        } else if (XmlBinding.isWord(type)) {
            addWord(type, text.trim());
        } else {
            values.text(ValueKind.STRING, text.toString());
        }
    }

    private void addBinary(String octets, String extraBits) {
        String digits = new HexBinary(octets, extraBits.length() == 1 ? extraBits.charAt(0) - '0' : -1).toPart21();
        if (digits == null) {
            throw in.invalidValue(octets, "pairs of hexadecimal digits that begin with extraBits (0 to 7) zero bits");
        }
        values.text(ValueKind.BINARY, digits);
    }

    private void addWord(Type type, XmlText word) {
        if (XmlBinding.isNumber(type)) {
            if (!word.addNumber(values, ExpectedTypes.is(type, SimpleType.Kind.REAL))) {
                addInvalidWord(type, word.toString());
            }
            return;
        }
        String text = word.toString();
        String item = ValueSyntax.lowerCase(text);
        item = type.base() instanceof EnumerationType ? item : toLogicalItem(item);
        if (item != null && ValueSyntax.isItem(item)) {
            values.text(ValueKind.ENUMERATION, item);
        } else {
            addInvalidWord(type, text);
        }
    }

    private void addInvalidWord(Type type, String word) {
        // These three are valid as an xs:double, but not as a REAL.
        boolean raw = word.equals("INF") || word.equals("-INF") || word.equals("NaN");
        values.text(raw ? ValueKind.RAW : ValueKind.STRING, word);
        String message = "#" + instanceId + ": " + Messages.quote(word) + " is no " + type.describe()
                + "; it is kept as " + (raw ? "written" : "a string");
        findings.add(Severity.ERROR, Finding.Kind.SYNTAX, "xml.value", message, instanceId, in.position());
    }

    private static @Nullable String toLogicalItem(String word) {
        return switch (word) {
            case "true", "1" -> "t";
            case "false", "0" -> "f";
            case "unknown" -> "u";
            default -> null;
        };
    }
}
