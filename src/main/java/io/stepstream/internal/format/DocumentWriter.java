package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;

/** Writes one document, an instance at a time. Instances come section by section. */
public interface DocumentWriter {
    void begin(Header header) throws IOException;

    /** In place of {@link #begin}: goes on after some instances of a document with one section, which another wrote. */
    void resume(Header header);

    void write(Instance instance) throws IOException;

    /** Hands all that has been written so far to the stream. */
    void drain() throws IOException;

    /** Ends the document and flushes the stream, which stays open. */
    void end() throws IOException;
}
