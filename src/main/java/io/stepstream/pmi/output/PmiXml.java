package io.stepstream.pmi.output;

import io.stepstream.pmi.Pmi;
import io.stepstream.xml.Marshalling;
import java.io.IOException;
import java.io.OutputStream;

/** The typed classes as xsd/pmi.xsd describes them. */
public final class PmiXml {
    private static final Marshalling<Pmi> MARSHALLING = new Marshalling<>(Pmi.class);

    private PmiXml() {}

    public static void write(Pmi pmi, OutputStream out) throws IOException {
        MARSHALLING.document(pmi, out);
    }
}
