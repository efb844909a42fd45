package io.stepstream.internal.format.part28.read;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part28.binding.HeaderField;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads Part 28's exp:header and our own s:header, and merges them. Where they differ, exp:header wins. */
final class XmlHeaderReader {
    private final XmlInput in;
    private final ReaderContext context;
    private final HeaderValueReader values;
    /** Counts exp:header against the limit separately, because it repeats a part of s:header. */
    private final HeaderValueReader fieldValues;

    private final Map<HeaderField, List<String>> fields = new EnumMap<>(HeaderField.class);
    private final List<HeaderEntity> entities = new ArrayList<>();
    private final List<Header.Anchor> anchors = new ArrayList<>();
    private final List<Header.ExternalReference> references = new ArrayList<>();
    private final List<String> signatures = new ArrayList<>();
    private @Nullable Position standardHeaderPosition;
    private boolean hasStepstreamHeader;

    XmlHeaderReader(XmlInput in, ReaderContext context, HeaderValueReader values) {
        this.in = in;
        this.context = context;
        this.values = values;
        this.fieldValues = new HeaderValueReader(in, context.limits());
    }

    static boolean isAtStandardHeader(XmlInput in) {
        return in.is(XmlNames.BASE, "header") || in.name().equals("iso_10303_28_header");
    }

    /** Describes, for a message, each non-empty field whose content differs from the other header's. */
    List<String> fieldsNotIn(XmlHeaderReader other) {
        List<String> beyond = new ArrayList<>();
        fields.forEach((field, lines) -> {
            if (!lines.equals(other.fields.get(field))
                    && !String.join("", lines).isEmpty()) {
                beyond.add(field.element() + " " + describe(lines));
            }
        });
        return beyond;
    }

    /** Reads the current element if it is the first exp:header or s:header, and returns whether it was. */
    boolean read() throws XMLStreamException {
        if (standardHeaderPosition == null && isAtStandardHeader(in)) {
            standardHeaderPosition = in.position();
            while (in.nextChild()) {
                readField();
            }
            return true;
        } else if (!hasStepstreamHeader && in.is(XmlNames.STEPSTREAM, "header")) {
            hasStepstreamHeader = true;
            while (in.nextChild()) {
                readEntry();
            }
            return true;
        }
        return false;
    }

    /** Returns the merged header, without sections. If there is no s:header, {@code schema} becomes FILE_SCHEMA. */
    Header finish(String schema) {
        if (!hasStepstreamHeader) {
            Value schemas = new Value.Aggregate(schema.isEmpty() ? List.of() : List.of(new Value.Text(schema)));
            entities.add(StandardHeaderEntity.FILE_DESCRIPTION.blank());
            entities.add(StandardHeaderEntity.FILE_NAME.blank());
            entities.add(new HeaderEntity(StandardHeaderEntity.FILE_SCHEMA.type(), List.of(schemas), Position.NONE));
        }
        if (standardHeaderPosition != null) {
            applyFields(standardHeaderPosition);
        }
        return new Header(entities, List.of(), anchors, references, signatures);
    }

    private void applyFields(Position at) {
        Header recorded = new Header(entities);
        for (HeaderField field : HeaderField.values()) {
            List<String> lines = fields.getOrDefault(field, List.of());
            List<String> expected = field.linesOf(recorded);
            if (lines.equals(expected)) {
                continue;
            }
            field.set(lines, entities);
            if (hasStepstreamHeader) {
                String message = "exp:header has " + describe(lines) + " as " + field.element()
                        + ", which replaces what s:header has" + (expected.isEmpty() ? "" : ": " + describe(expected));
                context.findings().add(Severity.WARNING, Finding.Kind.SYNTAX, "xml.header_edited", message, null, at);
            }
        }
    }

    private static String describe(List<String> lines) {
        return lines.isEmpty() ? "nothing" : Messages.quote(String.join(", ", lines));
    }

    private void readField() throws XMLStreamException {
        HeaderField field = HeaderField.named(in.name());
        if (field == null || fields.containsKey(field)) {
            throw in.unexpected("a field of exp:header, such as <name>, and each only once");
        } else if (field.hasAddress()) {
            fields.put(field, readNameAndAddress());
        } else {
            fields.put(
                    field,
                    List.of(field == HeaderField.TIME_STAMP ? readFieldText().trim() : readFieldText()));
        }
    }

    private List<String> readNameAndAddress() throws XMLStreamException {
        String plain = in.readText().toString();
        if (!in.childAhead() || !plain.isBlank()) {
            in.expectEnd();
            return List.of(fieldValues.countText(plain));
        }
        List<String> lines = new ArrayList<>();
        in.expectChild("<name>");
        require(XmlNames.NONE, "name");
        lines.add(readFieldText());
        if (in.nextChild()) {
            require(XmlNames.NONE, "address");
            while (in.nextChild()) {
                require(XmlNames.NONE, "address_line");
                lines.add(readFieldText());
            }
            in.expectEnd();
        }
        return lines;
    }

    private String readFieldText() throws XMLStreamException {
        return fieldValues.countText(in.readString());
    }

    private void readEntry() throws XMLStreamException {
        if (in.is(XmlNames.STEPSTREAM, "anchor")) {
            readAnchor();
        } else if (in.is(XmlNames.STEPSTREAM, "external")) {
            readExternal();
        } else if (in.is(XmlNames.STEPSTREAM, "signature")) {
            readSignature();
        } else {
            require(XmlNames.STEPSTREAM, "record");
            Position at = in.position();
            entities.add(
                    new HeaderEntity(values.countText(UntypedValueReader.typeName(in)), values.readChildren(), at));
        }
    }

    private void readAnchor() throws XMLStreamException {
        String name = readUri("name");
        Value value = values.readChild();
        List<Header.Tag> tags = new ArrayList<>();
        while (in.nextChild()) {
            require(XmlNames.STEPSTREAM, "tag");
            String tag = values.countText(in.attribute("name"));
            if (!ValueSyntax.isItem(ValueSyntax.lowerCase(tag))) {
                throw in.invalidValue(tag, "a name of letters, digits and underscores");
            }
            tags.add(new Header.Tag(tag, values.readChild()));
            in.expectEnd();
        }
        anchors.add(new Header.Anchor(name, value, tags));
    }

    private void readExternal() throws XMLStreamException {
        String name = values.countText(in.attribute("name"));
        if (!ValueSyntax.isOccurrenceName(name)) {
            throw in.invalidValue(name, "a name such as #12 or @12");
        }
        references.add(new Header.ExternalReference(name, readUri("uri")));
        in.expectEnd();
    }

    private void readSignature() throws XMLStreamException {
        StringBuilder joined = new StringBuilder();
        for (StringTokenizer lines = new StringTokenizer(in.readString()); lines.hasMoreTokens(); ) {
            joined.append(lines.nextToken());
        }
        String signature = values.countText(joined.toString());
        if (!ValueSyntax.isBase64(signature)) {
            throw in.invalidValue(signature, "Base64 text");
        }
        signatures.add(signature);
    }

    private String readUri(String attribute) {
        String uri = values.countText(in.attribute(attribute));
        if (!ValueSyntax.isUri(uri)) {
            throw in.invalidValue(uri, "a URI: printable ASCII without angle brackets");
        }
        return uri;
    }

    private void require(String namespace, String name) {
        if (namespace.isEmpty() ? !in.name().equals(name) : !in.is(namespace, name)) {
            throw in.unexpected(namespace.isEmpty() ? "<" + name + ">" : "<s:" + name + ">");
        }
    }
}
