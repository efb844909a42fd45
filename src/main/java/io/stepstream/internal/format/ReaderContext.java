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
 * Holds what a reader needs besides the input's bytes.
 *
 * @param encoding the code page of non-ASCII bytes in Part 21 strings, or null if the user has named none
 */
public record ReaderContext(
        FindingCollector findings, Limits limits, @Nullable Charset encoding, DictionaryChooser dictionaryChooser) {
    /** Chooses the dictionary (the compiled EXPRESS schema) that a document is read with. */
    @FunctionalInterface
    public interface DictionaryChooser {
        /**
         * Returns the table in which the reader looks up the types of its instances.
         *
         * @param header the document's header, whose FILE_SCHEMA names the schema
         * @param recorded the dictionary that the document says it was written with, or null if it names none
         * @param recordedAt the position at which the document names that dictionary
         */
        InstanceTypes choose(Header header, @Nullable DictionaryId recorded, Position recordedAt) throws IOException;

        /** Returns whether the document's schema is unknown, so that the built-in schema was chosen as the fallback. */
        default boolean usesFallbackSchema() {
            return false;
        }
    }
}
