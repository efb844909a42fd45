package io.stepstream.internal.format.part28.read;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.exc.WstxLazyException;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.io.ByteSource;
import io.stepstream.internal.format.DocumentReader;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Part 28 edition 2: our own documents, and those that other programs write in the default binding (the standard
 * mapping from EXPRESS to XML) or a close variant of it.
 */
public final class Part28Reader implements DocumentReader {
    /** The readers and types that can be created only once the schema is known. */
    private record Readers(EnvelopeReader envelope, InstanceTypes types, XmlInstanceReader instances) {}

    private final InputStream stream;
    private final ReaderContext context;
    private final IdMapper ids;
    private final NestedInstanceQueue nestedInstances;
    private @Nullable XmlInput input;
    private @Nullable Readers readers;
    /** The number of the instance that is being read, for refusals. */
    private @Nullable Long currentId;

    private boolean ended;

    public Part28Reader(ByteSource source, ReaderContext context, Path temporaryFolder) throws IOException {
        this.stream = source.open();
        this.context = context;
        this.ids = new IdMapper(source, context.findings(), temporaryFolder);
        this.nestedInstances = new NestedInstanceQueue(temporaryFolder);
    }

    @Override
    public @Nullable Instance next() throws IOException {
        try {
            if (input == null) {
                input = new XmlInput(stream, context.limits(), ids);
            }
            if (readers == null) {
                readers = begin(input);
            }
            Instance nested = nestedInstances.poll(readers.types());
            return nested != null ? nested : nextInstance(input, readers);
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (WstxLazyException e) {
            throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()));
        } catch (UnreadableInputException e) {
            throw e.withLocation(currentId, input == null ? Position.START : input.position());
        }
    }

    @Override
    public Header header() {
        return readers == null ? new Header(List.of()) : readers.envelope().header();
    }

    @Override
    public void close() throws IOException {
        try (ids;
                nestedInstances) {
            stream.close();
        }
    }

    /** Reads up to the first instance. */
    private Readers begin(XmlInput in) throws XMLStreamException, IOException {
        EnvelopeReader envelope = new EnvelopeReader(in, context);
        InstanceTypes types = context.dictionaryChooser()
                .choose(envelope.header(), envelope.recordedDictionary(), envelope.rootPosition());
        if (envelope.recordedDictionary() == null
                && context.dictionaryChooser().usesFallbackSchema()
                && !XmlNames.isInterpretedModel(envelope.schema())) {
            String message = "XML names its values, and only their schema can put them in order: "
                    + ElementResolver.missingSchemaAdvice(envelope.schema());
            throw new UnreadableInputException("schema.missing", message, envelope.rootPosition());
        }
        ElementResolver resolver = new ElementResolver(in, envelope, types.dictionary());
        return new Readers(envelope, types, new XmlInstanceReader(in, resolver, types, context, nestedInstances, 0));
    }

    private @Nullable Instance nextInstance(XmlInput in, Readers active) throws XMLStreamException {
        EnvelopeReader envelope = active.envelope();
        while (!ended && envelope.findInstance()) {
            String id = in.attribute(XmlNames.NONE, "id");
            if (id == null && in.attribute(XmlNames.NONE, "ref") != null) {
                // A bare reference only states that an instance written elsewhere belongs to this uos.
                in.booleanAttribute(XmlNames.XSI, "nil");
                in.expectEnd();
                envelope.advance();
                continue;
            }
            currentId = in.instanceNumber(id);
            Instance instance = active.instances().asRead(currentId, envelope.section());
            currentId = null;
            envelope.advance();
            return instance;
        }
        ended = true;
        return null;
    }

    private UnreadableInputException malformed(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException failure
                && !(failure instanceof CharConversionException || failure instanceof UnsupportedEncodingException)) {
            throw failure;
        }
        Position at = input == null ? Position.START : input.parserPosition();
        at = e.getLocation() == null ? at : XmlInput.positionOf(e.getLocation());
        // The parser appends its own form of the position, on a second line.
        String message = String.valueOf(e.getMessage());
        int end = message.indexOf("\n at [");
        String cause = end < 0 ? message : message.substring(0, end);
        UnreadableInputException refusal = e instanceof WstxEOFException
                ? new UnreadableInputException("xml.truncated", "the XML ends too early: " + cause, Position.NONE)
                : new UnreadableInputException("xml.malformed", "the XML is not well-formed: " + cause, Position.NONE);
        return refusal.withLocation(currentId, at);
    }
}
