package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one document, an instance at a time. Before the first instance, a reader calls
 * {@link ReaderContext#dictionaryChooser()} once.
 *
 * <p>An error that the reader can continue after becomes a finding. Any other error in the document is thrown as an
 * {@link io.stepstream.internal.base.finding.UnreadableInputException} with its position. An IOException always means
 * an I/O failure, never a bad document.
 */
public interface DocumentReader extends Closeable {
    /** Returns the next instance, or null at the end of the document. */
    @Nullable
    Instance next() throws IOException;

    /** Returns the header, which is complete once {@link #next} has returned null. */
    Header header();
}
