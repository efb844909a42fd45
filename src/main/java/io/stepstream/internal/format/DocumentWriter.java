package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.IOException;

/** Writes one document, an instance at a time. The caller passes the instances in the order of their sections. */
public interface DocumentWriter {
    void begin(Header header) throws IOException;

    /**
     * Prepares to continue a document whose header and first instances another writer has written. It is called instead
     * of {@link #begin}, and only for a document with one DATA section.
     */
    void resume(Header header);

    void write(Instance instance) throws IOException;

    /** Writes all buffered bytes to the stream, without flushing the stream. */
    void drain() throws IOException;

    /** Ends the document and flushes the stream, which stays open. */
    void end() throws IOException;
}
