package io.stepstream.internal.format;

import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one document, an instance at a time. It asks {@link ReaderContext#dictionaryChooser()} once, before the first instance. What
 * it can read past is a finding; what it cannot is a {@link io.stepstream.internal.base.finding.UnreadableInputException} with its position. An
 * IOException is the disk's fault, never the document's.
 */
public interface DocumentReader extends Closeable {
    /** The next instance, or null when the whole document has been read. */
    @Nullable
    Instance next() throws IOException;

    /** The header, which is whole once {@link #next} has returned null. */
    Header header();
}
