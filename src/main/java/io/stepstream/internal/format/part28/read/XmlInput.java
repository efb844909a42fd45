package io.stepstream.internal.format.part28.read;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.part28.binding.CharacterSubstitutes;
import io.stepstream.internal.format.part28.binding.XmlNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of a document, and sees to it that nothing is passed over: text that nobody reads and an XML
 * attribute that nobody asks for are refused. Whoever gets an element reads it up to its end tag.
 */
final class XmlInput {
    /** Attributes of the base schema that only repeat what the dictionary or the content says. */
    private static final Set<String> REDUNDANT = Set.of("cType", "itemType", "arraySize", "attributeType");

    /** Attributes of the base schema that are never those of an entity. */
    private static final Set<String> RESERVED = Set.of("id", "ref", "href", "proxy", "edo", "path", "pos");

    private final XMLStreamReader2 xml;
    private final XmlParserInputStream bytes;
    private final Limits limits;
    private final IdMapper ids;
    /** An instance by value takes up to three levels of elements, and the envelope a few. */
    private final long maxDepth;

    private final XmlText text;
    private int event;
    /** Whether reading text has run into a tag that {@link #nextChild} has yet to hand out. */
    private boolean tagAhead;
    /** A bit for each attribute of the current start tag that nobody has asked for. */
    private long unreadAttributes;

    private char[] chunk = {};
    private int chunkAt;
    private int chunkEnd;

    XmlInput(InputStream in, Limits limits, IdMapper ids) throws XMLStreamException, IOException {
        this.bytes = new XmlParserInputStream(in, limits);
        this.limits = limits;
        this.ids = ids;
        this.maxDepth = 3 * limits.get(Limit.NESTING) + 8;
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, 1 << 15);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, Long.SIZE - 1);
        // Our own limits hold instead, and their refusals name them.
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        this.xml = (XMLStreamReader2) factory.createXMLStreamReader(bytes);
        this.text = new XmlText(limits);
    }

    /** Moves to the next child of the current element and returns true, or to that element's end. */
    boolean nextChild() throws XMLStreamException {
        while (!tagAhead && nextChunk()) {
            if (!xml.isWhiteSpace()) {
                throw refusal(
                        "xml.text", "the text " + Messages.quote(xml.getText().strip()) + " has no place here");
            }
        }
        tagAhead = false;
        chunkAt = chunkEnd;
        boolean child = event == XMLStreamConstants.START_ELEMENT;
        unreadAttributes = child ? (1L << xml.getAttributeCount()) - 1 : 0;
        return child;
    }

    /** Passes over all up to the next start tag at any depth, and returns false at the document's end. */
    boolean skipToElement() throws XMLStreamException {
        do {
            skipToTag();
        } while (event == XMLStreamConstants.END_ELEMENT);
        unreadAttributes = childAhead() ? (1L << xml.getAttributeCount()) - 1 : 0;
        return childAhead();
    }

    /** Passes over the current element. */
    void skip() throws XMLStreamException {
        for (int open = 1; open > 0; open += childAhead() ? 1 : -1) {
            skipToTag();
        }
    }

    private void skipToTag() throws XMLStreamException {
        unreadAttributes = 0;
        while (nextChunk()) {
            // Piece by piece, or the parser would pass over a long text in one step.
            loadChunk();
        }
        chunkAt = chunkEnd;
    }

    /** Moves to a child that must be there. */
    void expectChild(String expected) throws XMLStreamException {
        if (!nextChild()) {
            throw refusal("xml.element", tag() + " ends without " + expected);
        }
    }

    /** Moves to the end of the current element, which must have no further child. */
    void expectEnd() throws XMLStreamException {
        if (nextChild()) {
            throw unexpected("the end of its parent");
        }
    }

    /** Reads all text up to the next tag. The result is good until more is read. */
    XmlText readText() throws XMLStreamException {
        text.clear();
        while (!tagAhead && nextChunk()) {
            loadChunk();
            text.append(chunk, chunkAt, chunkEnd);
        }
        tagAhead = true;
        return text;
    }

    /** Reads the current element, which holds only text. */
    String readString() throws XMLStreamException {
        String string = readText().toString();
        expectEnd();
        return string;
    }

    /** Reads the next word before the next tag, or returns null. A list of any length takes no more room than that. */
    @Nullable
    XmlText nextWord() throws XMLStreamException {
        text.clear();
        while (!tagAhead) {
            if (chunkAt == chunkEnd) {
                tagAhead = !nextChunk();
                if (!tagAhead) {
                    loadChunk();
                }
                continue;
            }
            int start = chunkAt;
            while (chunkAt < chunkEnd && chunk[chunkAt] > ' ') {
                chunkAt++;
            }
            text.append(chunk, start, chunkAt);
            if (chunkAt < chunkEnd) {
                chunkAt++;
                if (!text.isEmpty()) {
                    break;
                }
            }
        }
        return text.isEmpty() ? null : text;
    }

    /** Whether the text that was just read is followed by a child, and not by the end of its element. */
    boolean childAhead() {
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** From here on, text has the stand-ins of {@link CharacterSubstitutes}. */
    void enableSubstitutes() {
        text.enableSubstitutes();
    }

    Limits limits() {
        return limits;
    }

    /** The instance number for an id, or a new one for an instance that has none. */
    long instanceNumber(@Nullable String id) throws XMLStreamException {
        return ids.numberOf(id, this);
    }

    Prescan prescan() throws XMLStreamException {
        return ids.prescan(this);
    }

    /** The root is at 1. */
    int depth() {
        return xml.getDepth();
    }

    String name() {
        return xml.getLocalName();
    }

    String namespace() {
        return canonicalNamespace(xml.getNamespaceURI());
    }

    boolean is(String namespace, String name) {
        return name().equals(name) && namespace().equals(namespace);
    }

    @Nullable
    String attribute(String namespace, String name) {
        for (long rest = unreadAttributes; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            if (xml.getAttributeLocalName(i).equals(name) && namespace.equals(attributeNamespace(i))) {
                unreadAttributes &= ~(1L << i);
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    /** An attribute of the base schema, which writers put in its namespace or in none. */
    @Nullable
    String baseAttribute(String name) {
        String value = attribute(XmlNames.NONE, name);
        return value != null ? value : attribute(XmlNames.BASE, name);
    }

    /** The name of an attribute that nobody has asked for, and that may be one of an entity. */
    @Nullable
    String nextAttribute() {
        for (long rest = unreadAttributes; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            if (attributeNamespace(i).isEmpty() && !RESERVED.contains(xml.getAttributeLocalName(i))) {
                return xml.getAttributeLocalName(i);
            }
        }
        return null;
    }

    /** A string as a text to read values from. The result is good until more is read. */
    XmlText textOf(String value) {
        text.clear();
        text.append(value.toCharArray(), 0, value.length());
        return text;
    }

    /** An attribute without a namespace that must be there. */
    String attribute(String name) {
        String value = attribute(XmlNames.NONE, name);
        if (value == null) {
            throw refusal("xml.attribute", tag() + " needs the XML attribute '" + name + "'");
        }
        return value;
    }

    /** An xs:boolean attribute, false where it is absent. */
    boolean booleanAttribute(String namespace, String name) {
        String value = attribute(namespace, name);
        return value != null
                && switch (value.strip()) {
                    case "true", "1" -> true;
                    case "false", "0" -> false;
                    default -> throw invalidValue(value, "true or false");
                };
    }

    /** Where the current tag starts. */
    Position position() {
        return positionOf(xml.getLocation());
    }

    /** How far the parser has come. */
    Position parserPosition() {
        return positionOf(xml.getLocationInfo().getCurrentLocation());
    }

    static Position positionOf(Location at) {
        return new Position(Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()));
    }

    /** The current element as a message names it. */
    String tag() {
        return "<" + Messages.shorten(xml.getPrefixedName()) + ">";
    }

    UnreadableInputException refusal(String code, String message) {
        return new UnreadableInputException(code, message, position());
    }

    UnreadableInputException unexpected(String expected) {
        return refusal("xml.element", "found " + tag() + ", but expected " + expected);
    }

    UnreadableInputException invalidValue(String found, String expected) {
        return refusal("xml.value", tag() + " has " + Messages.quote(found) + ", but needs " + expected);
    }

    /** Moves on to a piece of text and returns true, or to a tag or the document's end. */
    private boolean nextChunk() throws XMLStreamException {
        if (unreadAttributes != 0) {
            refuseUnreadAttributes();
        }
        while (true) {
            bytes.startEvent();
            event = xml.next();
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> {
                    if (xml.getDepth() > maxDepth) {
                        throw limits.passed(Limit.NESTING);
                    }
                    return false;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                    return true;
                }
                case XMLStreamConstants.COMMENT, XMLStreamConstants.PROCESSING_INSTRUCTION -> {}
                case XMLStreamConstants.DTD ->
                    throw refusal(
                            "xml.doctype", "the document has a DOCTYPE; Part 28 needs none, and none is ever loaded");
                default -> {
                    return false;
                }
            }
        }
    }

    private void loadChunk() {
        chunk = xml.getTextCharacters();
        chunkAt = xml.getTextStart();
        chunkEnd = chunkAt + xml.getTextLength();
    }

    private void refuseUnreadAttributes() {
        for (; unreadAttributes != 0; unreadAttributes &= unreadAttributes - 1) {
            int i = Long.numberOfTrailingZeros(unreadAttributes);
            String name = xml.getAttributeLocalName(i);
            String namespace = attributeNamespace(i);
            boolean hint = namespace.equals(XmlNames.XSI)
                    && (name.equals("schemaLocation") || name.equals("noNamespaceSchemaLocation"));
            if (!hint && !((namespace.equals(XmlNames.BASE) || namespace.isEmpty()) && REDUNDANT.contains(name))) {
                String why = name.equals("href")
                        ? "points outside the document, and is never followed"
                        : "is not known here";
                throw refusal(
                        "xml.attribute", "the XML attribute " + Messages.quote(name) + " of " + tag() + " " + why);
            }
        }
    }

    private String attributeNamespace(int index) {
        return canonicalNamespace(xml.getAttributeNamespace(index));
    }

    private static String canonicalNamespace(@Nullable String namespace) {
        return namespace == null || namespace.isEmpty() ? XmlNames.NONE : XmlNames.canonicalNamespace(namespace);
    }
}
