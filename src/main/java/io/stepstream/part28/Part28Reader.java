package io.stepstream.part28;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import io.stepstream.diagnostic.Position;
import io.stepstream.diagnostic.Refusal;
import io.stepstream.model.DocumentReader;
import io.stepstream.model.Header;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.Source;
import io.stepstream.schema.DictionaryId;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads a unit of serialization (uos) in the edition 2 default binding, flat and by reference. */
public final class Part28Reader implements DocumentReader {
    /** The readers of what follows the headers. */
    private record Body(InstanceReader instances, HeaderValues sectionValues) {}

    private final InputStream stream;
    private final Reading reading;
    private final List<Header.Section> sections = new ArrayList<>();
    private Header header = new Header(List.of());
    private @Nullable XmlInput input;
    private @Nullable Body body;
    /** The number of the instance that is being read, for refusals. */
    private @Nullable Long current;
    /** Whether the input stands at a child of uos that has not been read. */
    private boolean atChild;

    public Part28Reader(Source source, Reading reading) throws IOException {
        this.stream = source.open();
        this.reading = reading;
    }

    @Override
    public @Nullable Instance next() throws IOException {
        try {
            if (input == null) {
                input = new XmlInput(stream, reading.limits());
            }
            if (body == null) {
                body = begin(input);
            }
            return nextInstance(input, body);
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (WstxLazyException e) {
            throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()));
        } catch (Refusal e) {
            throw e.within(current, input == null ? Position.START : input.position());
        }
    }

    @Override
    public Header header() {
        return new Header(header.entities(), sections, header.anchors(), header.references(), header.signatures());
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** Reads up to the first instance. */
    private Body begin(XmlInput in) throws XMLStreamException, IOException {
        in.nextChild();
        if (!in.name().equals("uos")) {
            throw in.refusal("xml.root", "the root element is " + in.tag() + ", but only Part 28's <uos> is read");
        }
        String target = in.namespace();
        Position root = in.position();
        DictionaryId recorded = recordedDictionary(in);
        if (recorded != null) {
            in.expectStandIns();
        }
        HeaderValues values = new HeaderValues(in, reading.limits());
        HeaderReader headers = new HeaderReader(in, reading, values);
        do {
            advance(in);
        } while (atChild && headers.read());
        header = headers.finish(Names.schemaOf(target));
        InstanceTypes types = reading.schemas().choose(header, recorded, root);
        return new Body(new InstanceReader(in, target, types, reading), values);
    }

    private static @Nullable DictionaryId recordedDictionary(XmlInput in) {
        String name = in.attribute(Names.OWN, "dictionary");
        if (name == null) {
            return null;
        }
        String edition = in.attribute(Names.OWN, "edition");
        String version = in.attribute(Names.OWN, "version");
        String fingerprint = in.attribute(Names.OWN, "fingerprint");
        try {
            return new DictionaryId(name, edition, version == null ? null : Integer.valueOf(version), fingerprint);
        } catch (NumberFormatException e) {
            throw in.misspelled(String.valueOf(version), "a whole number as s:version");
        }
    }

    private @Nullable Instance nextInstance(XmlInput in, Body readers) throws XMLStreamException {
        while (atChild && in.is(Names.OWN, "section")) {
            sections.add(new Header.Section(readers.sectionValues().children()));
            advance(in);
        }
        if (!atChild) {
            return null;
        } else if (in.name().equals("header")) {
            throw in.refusal("xml.element", in.tag() + " must come once, before the instances");
        } else if (sections.isEmpty()) {
            sections.add(new Header.Section(List.of()));
        }
        current = Ids.numberOf(in.attribute("id"), in);
        Instance instance = readers.instances().read(current, sections.size() - 1);
        current = null;
        advance(in);
        return instance;
    }

    /** Moves to the next child of uos. After the last, it reads on: what follows the root must be well-formed too. */
    private void advance(XmlInput in) throws XMLStreamException {
        atChild = in.nextChild();
        if (!atChild) {
            in.end();
        }
    }

    private Refusal malformed(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException fault
                && !(fault instanceof CharConversionException || fault instanceof UnsupportedEncodingException)) {
            throw fault;
        }
        Position at = input == null ? Position.START : input.progress();
        at = e.getLocation() == null ? at : XmlInput.positionOf(e.getLocation());
        // The parser appends its own form of the position, on a second line.
        String message = String.valueOf(e.getMessage());
        int end = message.indexOf("\n at [");
        String cause = end < 0 ? message : message.substring(0, end);
        Refusal refusal = e instanceof WstxEOFException
                ? new Refusal("xml.truncated", "the XML ends too early: " + cause, Position.NONE)
                : new Refusal("xml.malformed", "the XML is not well-formed: " + cause, Position.NONE);
        return refusal.within(current, at);
    }
}
