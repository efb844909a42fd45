package io.stepstream.internal.base.io;

import java.io.IOException;
import java.io.InputStream;

/** A document's bytes, which can be read more than once, for a reader that needs the end before the start. */
@FunctionalInterface
public interface ByteSource {
    InputStream open() throws IOException;
}
