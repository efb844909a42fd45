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

/** Reads all that lies around the instances: the root, the headers and each uos. */
final class EnvelopeReader {
    static final String DOCUMENT = "iso_10303_28";
    static final String UOS = "uos";

    private static final String TERSE = "iso_10303_28_terse";
    /** Children of the root that describe the schema and the binding. */
    private static final List<String> DESCRIPTIONS = List.of("express", "schema", "schema_population", "configuration");

    private final XmlInput in;
    private final ReaderContext reading;
    private final HeaderValueReader values;
    private final XmlHeaderReader headers;
    private final List<Header.Section> sections = new ArrayList<>();
    private final Position root;
    private final boolean wrapped;
    private Header header = new Header(List.of());
    private @Nullable DictionaryId recorded;
    private @Nullable String schema;
    private String target = XmlNames.NONE;
    /** Whether the input stands at a child of a uos that has not been read. */
    private boolean atChild;

    /** Reads up to the first instance. */
    EnvelopeReader(XmlInput in, ReaderContext reading) throws XMLStreamException {
        this.in = in;
        this.reading = reading;
        this.values = new HeaderValueReader(in, reading.limits());
        this.headers = new XmlHeaderReader(in, reading, values);
        in.nextChild();
        this.root = in.position();
        this.wrapped = in.name().equals(DOCUMENT);
        if (wrapped) {
            in.attribute(XmlNames.NONE, "version");
            notKept("edo");
            if (!nextUnit()) {
                throw new UnreadableInputException("xml.root", "the document has no <uos>, and so no data", root);
            }
        } else if (!in.name().equals(UOS) && !in.name().equals(TERSE)) {
            throw otherRoot();
        }
        enterUnit();
        header = headers.finish(schema());
    }

    Header header() {
        return new Header(header.entities(), sections, header.anchors(), header.references(), header.signatures());
    }

    /** The dictionary of a document that we wrote. */
    @Nullable
    DictionaryId recorded() {
        return recorded;
    }

    String schema() {
        return Objects.requireNonNull(schema);
    }

    /** The namespace of the first uos's entities, where it shows. */
    String target() {
        return target;
    }

    Position root() {
        return root;
    }

    int section() {
        return sections.size() - 1;
    }

    /** Moves on to the element of an instance, unless it stands at one, and returns false at the document's end. */
    boolean findInstance() throws XMLStreamException {
        while (!atChild || in.is(XmlNames.OWN, "section")) {
            if (atChild) {
                sections.add(new Header.Section(values.children()));
                advance();
            } else if (wrapped && nextUnit()) {
                enterUnit();
            } else {
                // What follows the root must be well-formed too.
                in.end();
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
            recorded = recordedDictionary();
        }
        String namespace = in.namespace();
        String id = in.attribute(XmlNames.NONE, "id");
        String named = in.attribute(XmlNames.NONE, "schema");
        if (wrapped) {
            named = in.survey().schema(named);
        }
        for (String hint : List.of("express", "configuration", "schemaLocation")) {
            in.attribute(XmlNames.NONE, hint);
        }
        in.attribute(XmlNames.XSI, "type");
        List.of("description", "edo", "defaultLanguage").forEach(this::notKept);
        do {
            advance();
        } while (atChild && readHeader());
        if (namespace.equals(XmlNames.BASE) || namespace.isEmpty()) {
            namespace = atChild ? in.namespace() : XmlNames.NONE;
        }
        String own = ValueSyntax.upperCase(named != null ? named.trim() : XmlNames.schemaOf(namespace));
        if (first) {
            schema = own;
            target = namespace;
        } else if (atChild && !own.isEmpty() && !own.equals(schema)) {
            String message = "this uos has the schema " + Messages.quote(own) + ", but the first has "
                    + Messages.quote(schema()) + "; a document is read with one schema, so split it";
            throw new UnreadableInputException("xml.schemas", message, at);
        }
        if (wrapped && in.survey().units() > 1) {
            Value name = new Value.Text(values.counted(id != null ? id : UOS + "_" + (sections.size() + 1)));
            Value schemas = new Value.Aggregate(List.of(new Value.Text(values.counted(schema()))));
            sections.add(new Header.Section(List.of(name, schemas)));
        }
    }

    private boolean readHeader() throws XMLStreamException {
        if (schema == null && headers.read()) {
            return true;
        } else if (!wrapped || !XmlHeaderReader.isAtStandardHeader(in)) {
            return false;
        }
        Position at = in.position();
        XmlHeaderReader further = new XmlHeaderReader(in, reading, values);
        further.read();
        for (String field : further.fieldsBeyond(headers)) {
            String message = "a document has one header, so a further one's " + field + " is not carried over";
            reading.findings().add(Severity.WARNING, Finding.Kind.SYNTAX, "xml.not_kept", message, null, at);
        }
        return true;
    }

    private void notKept(String attribute) {
        String value = in.attribute(XmlNames.NONE, attribute);
        if (value != null && !value.isBlank()) {
            String message = "the " + attribute + " of " + in.tag() + ", " + Messages.quote(value)
                    + ", has no place in the header and is not carried over";
            reading.findings().add(Severity.WARNING, Finding.Kind.SYNTAX, "xml.not_kept", message, null, in.position());
        }
    }

    private @Nullable DictionaryId recordedDictionary() {
        String name = in.attribute(XmlNames.OWN, "dictionary");
        if (name == null) {
            return null;
        }
        in.expectStandIns();
        String edition = in.attribute(XmlNames.OWN, "edition");
        String version = in.attribute(XmlNames.OWN, "version");
        String fingerprint = in.attribute(XmlNames.OWN, "fingerprint");
        try {
            return new DictionaryId(name, edition, version == null ? null : Integer.valueOf(version), fingerprint);
        } catch (NumberFormatException e) {
            throw in.misspelled(String.valueOf(version), "a whole number as s:version");
        }
    }

    private UnreadableInputException otherRoot() {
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
