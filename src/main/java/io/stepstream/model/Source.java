package io.stepstream.model;

import java.io.IOException;
import java.io.InputStream;

/** A document's bytes, which can be read more than once, for a reader that needs the end before the start. */
@FunctionalInterface
public interface Source {
    InputStream open() throws IOException;
}
