package io.stepstream.internal.base.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * Opens a document's bytes any number of times. Some readers need the end of the input before they can read the start.
 */
@FunctionalInterface
public interface ByteSource {
    InputStream open() throws IOException;
}
