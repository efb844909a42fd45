package io.stepstream.internal.view.pmi.output;

import io.stepstream.internal.format.xml.XmlMarshaller;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes PMI as XML by marshalling the API types with JAXB, as xsd/pmi.xsd describes. */
public final class PmiXml extends OutputFormat<Pmi> {
    /** A holder class, so that JAXB is loaded only when this format is written. */
    private static final class LazyMarshaller {
        static final XmlMarshaller<Pmi> INSTANCE = new XmlMarshaller<>(Pmi.class);
    }

    public PmiXml() {
        super("xml", "application/xml", ".xml");
    }

    @Override
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        LazyMarshaller.INSTANCE.writeDocument(pmi, out);
        return List.of();
    }
}
