package io.stepstream.internal.format.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;

/**
 * Writes objects of one JAXB root class as indented XML. {@link XmlTextEscaper} escapes every string, so the classes
 * need no adapter for that. A marshaller is thread-safe and costly to create, so keep one for each class.
 */
public final class XmlMarshaller<T> {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private final JAXBContext context;

    public XmlMarshaller(Class<T> root) {
        try {
            // Name the JAXB implementation: a look-up might find an application's own, which would not accept our
            // escape handler.
            context = new JAXBContextFactory().createContext(new Class<?>[] {root}, Map.of());
        } catch (JAXBException e) {
            throw new IllegalStateException(root + " cannot be bound", e);
        }
    }

    /**
     * Returns one element, without an XML declaration or a final line break. It can be embedded in a document, or be
     * one by itself in UTF-8.
     */
    public String marshalElement(T root) {
        StringWriter out = new StringWriter();
        try {
            marshal(root, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().strip();
    }

    /** Streams a complete document in UTF-8. The stream is flushed and left open. */
    public void writeDocument(T root, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(DECLARATION + "\n");
        marshal(root, out);
        out.write('\n');
        out.flush();
    }

    private void marshal(T root, Writer out) throws IOException {
        try {
            Marshaller marshaller = context.createMarshaller();
            marshaller.setProperty(Marshaller.JAXB_FRAGMENT, true);
            marshaller.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, true);
            marshaller.setProperty("org.glassfish.jaxb.characterEscapeHandler", new XmlTextEscaper());
            DeferredFlushWriter buffered = new DeferredFlushWriter(out);
            marshaller.marshal(root, buffered);
            buffered.flushNow();
        } catch (JAXBException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IOException failure) {
                    throw failure;
                }
            }
            throw new IllegalStateException(root.getClass() + " cannot be written", e);
        }
    }

    /** Ignores JAXB's own call of flush: if that fails, JAXB logs a stack trace and goes on. */
    private static final class DeferredFlushWriter extends BufferedWriter {
        DeferredFlushWriter(Writer out) {
            super(out);
        }

        @Override
        public void flush() {}

        void flushNow() throws IOException {
            super.flush();
        }
    }
}
