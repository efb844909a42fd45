package io.stepstream.model;

import java.io.IOException;

/** Writes one document, an instance at a time. Instances come section by section. */
public interface DocumentWriter {
    void begin(Header header) throws IOException;

    void write(Instance instance) throws IOException;

    /** Ends the document and flushes the stream, which stays open. */
    void end() throws IOException;
}
