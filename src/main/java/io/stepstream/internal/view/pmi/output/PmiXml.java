package io.stepstream.internal.view.pmi.output;

import io.stepstream.internal.format.xml.XmlMarshaller;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;

/** The typed classes as xsd/pmi.xsd describes them. */
public final class PmiXml {
    private static final XmlMarshaller<Pmi> MARSHALLING = new XmlMarshaller<>(Pmi.class);

    private PmiXml() {}

    public static void write(Pmi pmi, OutputStream out) throws IOException {
        MARSHALLING.document(pmi, out);
    }
}
