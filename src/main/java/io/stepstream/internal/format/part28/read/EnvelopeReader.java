package io.stepstream.internal.format.part28.read;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads everything around the instances: the root element, the headers and each uos. A uos (unit of serialization) is
 * Part 28's container of instances.
 */
final class EnvelopeReader {
    static final String DOCUMENT = "iso_10303_28";
    static final String UOS = "uos";

    private static final String TERSE = "iso_10303_28_terse";
    /** Children of the root that describe the schema and the binding. */
    private static final List<String> DESCRIPTIONS = List.of("express", "schema", "schema_population", "configuration");

    private final XmlInput in;
    private final ReaderContext context;
    private final HeaderValueReader values;
    private final XmlHeaderReader headers;
    private final List<Header.Section> sections = new ArrayList<>();
    private final Position root;
    private final boolean hasDocumentRoot;
    private Header header = new Header(List.of());
    private @Nullable DictionaryId recordedDictionary;
    private @Nullable String schema;
    private String targetNamespace = XmlNames.NONE;
    /** Whether the input is at an unread child of a uos. */
    private boolean atChild;

    /** Reads up to the first instance. */
    EnvelopeReader(XmlInput in, ReaderContext context) throws XMLStreamException {
        this.in = in;
        this.context = context;
        this.values = new HeaderValueReader(in, context.limits());
        this.headers = new XmlHeaderReader(in, context, values);
        in.nextChild();
        this.root = in.position();
        this.hasDocumentRoot = in.name().equals(DOCUMENT);
        if (hasDocumentRoot) {
            in.attribute(XmlNames.NONE, "version");
            warnIfDropped("edo");
            if (!nextUnit()) {
                throw new UnreadableInputException("xml.root", "the document has no <uos>, and so no data", root);
            }
        } else if (!in.name().equals(UOS) && !in.name().equals(TERSE)) {
            throw unsupportedRoot();
        }
        enterUnit();
        header = headers.finish(schema());
    }

    Header header() {
        return new Header(header.entities(), sections, header.anchors(), header.references(), header.signatures());
    }

    /** Returns the dictionary that the document names if stepstream wrote it, and otherwise null. */
    @Nullable
    DictionaryId recordedDictionary() {
        return recordedDictionary;
    }

    String schema() {
        return Objects.requireNonNull(schema);
    }

    /** Returns the namespace of the entities in the first uos, as far as that uos reveals it. */
    String targetNamespace() {
        return targetNamespace;
    }

    Position rootPosition() {
        return root;
    }

    int section() {
        return sections.size() - 1;
    }

    /** Moves to the next instance's element, unless the input is at one. Returns false at the document's end. */
    boolean findInstance() throws XMLStreamException {
        while (!atChild || in.is(XmlNames.STEPSTREAM, "section")) {
            if (atChild) {
                sections.add(new Header.Section(values.readChildren()));
                advance();
            } else if (hasDocumentRoot && nextUnit()) {
                enterUnit();
            } else {
                // What follows the root must be well-formed too.
                in.expectEnd();
                return false;
            }
        }
        if (in.name().equals("header") || XmlHeaderReader.isAtStandardHeader(in)) {
            throw in.refusal("xml.element", in.tag() + " must come once, before the instances");
        } else if (sections.isEmpty()) {
            sections.add(new Header.Section(List.of()));
        }
        return true;
    }

    /** Moves past a child of uos that has been read. */
    void advance() throws XMLStreamException {
        atChild = in.nextChild();
    }

    private boolean nextUnit() throws XMLStreamException {
        while (in.nextChild()) {
            if (in.name().equals(UOS)) {
                return true;
            } else if (DESCRIPTIONS.contains(in.name())) {
                in.skip();
            } else if (!readHeader()) {
                throw in.unexpected("a header, <express>, <schema_population>, <configuration> or <uos>");
            }
        }
        return false;
    }

    private void enterUnit() throws XMLStreamException {
        Position at = in.position();
        boolean first = schema == null;
        if (first) {
            recordedDictionary = readRecordedDictionary();
        }
        String namespace = in.namespace();
        String id = in.attribute(XmlNames.NONE, "id");
        String named = in.attribute(XmlNames.NONE, "schema");
        if (hasDocumentRoot) {
            named = in.prescan().schema(named);
        }
        for (String hint : List.of("express", "configuration", "schemaLocation")) {
            in.attribute(XmlNames.NONE, hint);
        }
        in.attribute(XmlNames.XSI, "type");
        List.of("description", "edo", "defaultLanguage").forEach(this::warnIfDropped);
        do {
            advance();
        } while (atChild && readHeader());
        if (namespace.equals(XmlNames.BASE) || namespace.isEmpty()) {
            namespace = atChild ? in.namespace() : XmlNames.NONE;
        }
        String unitSchema = ValueSyntax.upperCase(named != null ? named.trim() : XmlNames.schemaOf(namespace));
        if (first) {
            schema = unitSchema;
            targetNamespace = namespace;
        } else if (atChild && !unitSchema.isEmpty() && !unitSchema.equals(schema)) {
            String message = "this uos has the schema " + Messages.quote(unitSchema) + ", but the first has "
                    + Messages.quote(schema()) + "; a document is read with one schema, so split it";
            throw new UnreadableInputException("xml.schemas", message, at);
        }
        if (hasDocumentRoot && in.prescan().uosCount() > 1) {
            Value name = new Value.Text(values.countText(id != null ? id : UOS + "_" + (sections.size() + 1)));
            Value schemas = new Value.Aggregate(List.of(new Value.Text(values.countText(schema()))));
            sections.add(new Header.Section(List.of(name, schemas)));
        }
    }

    private boolean readHeader() throws XMLStreamException {
        if (schema == null && headers.read()) {
            return true;
        } else if (!hasDocumentRoot || !XmlHeaderReader.isAtStandardHeader(in)) {
            return false;
        }
        Position at = in.position();
        XmlHeaderReader extraHeader = new XmlHeaderReader(in, context, values);
        extraHeader.read();
        for (String field : extraHeader.fieldsNotIn(headers)) {
            String message = "a document has one header, so a further one's " + field + " is not carried over";
            context.findings().add(Severity.WARNING, Finding.Kind.SYNTAX, "xml.not_kept", message, null, at);
        }
        return true;
    }

    private void warnIfDropped(String attribute) {
        String value = in.attribute(XmlNames.NONE, attribute);
        if (value != null && !value.isBlank()) {
            String message = "the " + attribute + " of " + in.tag() + ", " + Messages.quote(value)
                    + ", has no place in the header and is not carried over";
            context.findings().add(Severity.WARNING, Finding.Kind.SYNTAX, "xml.not_kept", message, null, in.position());
        }
    }

    private @Nullable DictionaryId readRecordedDictionary() {
        String name = in.attribute(XmlNames.STEPSTREAM, "dictionary");
        if (name == null) {
            return null;
        }
        in.enableSubstitutes();
        String edition = in.attribute(XmlNames.STEPSTREAM, "edition");
        String version = in.attribute(XmlNames.STEPSTREAM, "version");
        String fingerprint = in.attribute(XmlNames.STEPSTREAM, "fingerprint");
        try {
            return new DictionaryId(name, edition, version == null ? null : Integer.valueOf(version), fingerprint);
        } catch (NumberFormatException e) {
            throw in.invalidValue(String.valueOf(version), "a whole number as s:version");
        }
    }

    private UnreadableInputException unsupportedRoot() {
        if (in.name().equalsIgnoreCase("ifcXML")) {
            return in.refusal(
                    "xml.ifc4",
                    "this is ifcXML in IFC4's configured binding of Part 28, which is not read; export the model as"
                            + " .ifc instead");
        } else if (in.name().equals("Uos") || in.namespace().contains("standards.iso.org/iso/ts/10303/")) {
            return in.refusal(
                    "xml.business_objects",
                    "this is business-object or domain-model XML of AP242 or its kin (.stpx): another data model than"
                            + " that of .stp files, which is not read; export the model as .stp instead");
        }
        return in.refusal(
                "xml.root",
                "the root element is " + in.tag() + ", but Part 28 has <uos>, <" + DOCUMENT + "> or <" + TERSE + ">");
    }
}
