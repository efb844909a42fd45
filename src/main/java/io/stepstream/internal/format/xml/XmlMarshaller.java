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
 * Writes objects of one JAXB root class as indented XML. Every string in them comes out as {@link XmlTextEscaper}, so a
 * binding needs no adapter for that. Costly to make, so keep one; safe for threads.
 */
public final class XmlMarshaller<T> {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private final JAXBContext context;

    public XmlMarshaller(Class<T> root) {
        try {
            // Not by look-up: an application may bring another implementation, which would not take the escaping.
            context = new JAXBContextFactory().createContext(new Class<?>[] {root}, Map.of());
        } catch (JAXBException e) {
            throw new IllegalStateException(root + " cannot be bound", e);
        }
    }

    /** One element with no declaration and no last line break: a document by itself in UTF-8, or a part of one. */
    public String element(T root) {
        StringWriter out = new StringWriter();
        try {
            marshal(root, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().strip();
    }

    /** A whole document in UTF-8, which is never all in memory. The stream is flushed and left open. */
    public void document(T root, OutputStream stream) throws IOException {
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
