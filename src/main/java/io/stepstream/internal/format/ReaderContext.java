package io.stepstream.internal.format;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.InstanceTypes;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs besides the bytes.
 *
 * @param encoding the code page of raw bytes in Part 21 strings, where the user has named one
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has this tag, which Error Prone does not know.
public record ReaderContext(
        FindingCollector findings, Limits limits, @Nullable Charset encoding, DictionaryChooser dictionaryChooser) {
    /**
     * Picks the dictionary that a document is read with.
     *
     * @hidden
     */
    @FunctionalInterface
    public interface DictionaryChooser {
        /**
         * Returns the table in which the reader looks up its instances' types.
         *
         * @param header the header's entities, for FILE_SCHEMA
         * @param recorded the dictionary that the document says it was written with, if it says so
         * @param recordedAt where it says so
         */
        InstanceTypes choose(Header header, @Nullable DictionaryId recorded, Position recordedAt) throws IOException;

        /** Whether the document's schema is not known, and the built-in one was chosen to stand in. */
        default boolean usesFallbackSchema() {
            return false;
        }
    }
}
