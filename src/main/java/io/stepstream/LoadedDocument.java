package io.stepstream;

import io.stepstream.diagnostic.Findings;
import io.stepstream.model.Header;
import io.stepstream.model.Store;
import io.stepstream.schema.Dictionary;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading and checking one input. The public {@code Document} and {@code Report} are made from it.
 *
 * @param format null if the input is in no known format
 * @param declaredSchema the first name in FILE_SCHEMA, if there is one
 * @param dictionary null if reading failed before a dictionary was chosen
 * @param usesFallbackSchema whether the declared schema is unknown, so that the built-in one was used instead
 * @param store null if the input is unreadable
 */
record LoadedDocument(
        String name,
        @Nullable Format format,
        @Nullable String declaredSchema,
        @Nullable Dictionary dictionary,
        boolean usesFallbackSchema,
        Check check,
        long instanceCount,
        Findings findings,
        boolean refused,
        Header header,
        @Nullable Store store) {}
