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
 * Walks the elements of a document, and ensures that nothing is silently lost: text or an XML attribute that no caller
 * reads is refused. A caller that moves to an element must read it up to its end tag.
 */
final class XmlInput {
    /** Attributes of the base schema that only repeat the dictionary or the content, and so may go unread. */
    private static final Set<String> REDUNDANT = Set.of("cType", "itemType", "arraySize", "attributeType");

    /** Attributes of the base schema that are never those of an entity. */
    private static final Set<String> RESERVED = Set.of("id", "ref", "href", "proxy", "edo", "path", "pos");

    private final XMLStreamReader2 xml;
    private final XmlParserInputStream bytes;
    private final Limits limits;
    private final IdMapper ids;
    /** A nested instance takes up to three levels of elements, and the envelope takes a few more. */
    private final long maxDepth;

    private final XmlText text;
    private int event;
    /** Whether reading text has stopped at a tag that {@link #nextChild} has not returned yet. */
    private boolean tagAhead;
    /** A bit for each attribute of the current start tag that has not been read. */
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
        // Our own limits apply instead, because their refusals name the limit.
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        this.xml = (XMLStreamReader2) factory.createXMLStreamReader(bytes);
        this.text = new XmlText(limits);
    }

    /** Moves to the current element's next child and returns true, or moves to its end and returns false. */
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

    /** Skips to the next start tag at any depth. Returns false at the document's end. */
    boolean skipToElement() throws XMLStreamException {
        do {
            skipToTag();
        } while (event == XMLStreamConstants.END_ELEMENT);
        unreadAttributes = childAhead() ? (1L << xml.getAttributeCount()) - 1 : 0;
        return childAhead();
    }

    /** Skips the current element. */
    void skip() throws XMLStreamException {
        for (int open = 1; open > 0; open += childAhead() ? 1 : -1) {
            skipToTag();
        }
    }

    private void skipToTag() throws XMLStreamException {
        unreadAttributes = 0;
        while (nextChunk()) {
            // Load each chunk, or the parser would skip a long text in one event and exceed the limit for one.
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

    /** Reads all text up to the next tag. The result is valid only until the next read. */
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

    /** Reads the next word before the next tag, or returns null. Only one word of a list is in memory at a time. */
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

    /** Returns whether a child follows the text that was just read, rather than the end of its element. */
    boolean childAhead() {
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Decodes the {@link CharacterSubstitutes} in all text from here on. */
    void enableSubstitutes() {
        text.enableSubstitutes();
    }

    Limits limits() {
        return limits;
    }

    /** Returns the instance number for an id, or a new number for an instance that has none. */
    long instanceNumber(@Nullable String id) throws XMLStreamException {
        return ids.numberOf(id, this);
    }

    Prescan prescan() throws XMLStreamException {
        return ids.prescan(this);
    }

    /** Returns the depth of the current element. The root has depth 1. */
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

    /** Reads an attribute of the base schema, which writers put either in its namespace or in none. */
    @Nullable
    String baseAttribute(String name) {
        String value = attribute(XmlNames.NONE, name);
        return value != null ? value : attribute(XmlNames.BASE, name);
    }

    /** Returns the name of an unread XML attribute that may be an entity's attribute, or null if there is none. */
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

    /** Wraps a string as a text to read values from. The result is valid only until the next read. */
    XmlText textOf(String value) {
        text.clear();
        text.append(value.toCharArray(), 0, value.length());
        return text;
    }

    /** Reads a required attribute that has no namespace. */
    String attribute(String name) {
        String value = attribute(XmlNames.NONE, name);
        if (value == null) {
            throw refusal("xml.attribute", tag() + " needs the XML attribute '" + name + "'");
        }
        return value;
    }

    /** Reads an xs:boolean attribute. Returns false if it is absent. */
    boolean booleanAttribute(String namespace, String name) {
        String value = attribute(namespace, name);
        return value != null
                && switch (value.strip()) {
                    case "true", "1" -> true;
                    case "false", "0" -> false;
                    default -> throw invalidValue(value, "true or false");
                };
    }

    /** Returns the position at which the current tag starts. */
    Position position() {
        return positionOf(xml.getLocation());
    }

    /** Returns the position that the parser has reached. */
    Position parserPosition() {
        return positionOf(xml.getLocationInfo().getCurrentLocation());
    }

    static Position positionOf(Location at) {
        return new Position(Math.max(1, at.getLineNumber()), Math.max(1, at.getColumnNumber()));
    }

    /** Returns the current element's name in angle brackets, for a message. */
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

    /** Moves to the next chunk of text and returns true, or to a tag or the document's end and returns false. */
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
                        throw limits.exceeded(Limit.NESTING);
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
                String problem = name.equals("href")
                        ? "points outside the document, and is never followed"
                        : "is not known here";
                throw refusal(
                        "xml.attribute", "the XML attribute " + Messages.quote(name) + " of " + tag() + " " + problem);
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
