package io.stepstream.fuzz;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.SourceText;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;

/**
 * A fuzz target for schemas. Any input must either be refused with a SchemaException, or compile to a dictionary whose
 * layouts can be computed.
 */
public final class ExpressTarget {
    private ExpressTarget() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        Dictionary dictionary;
        try {
            dictionary = Dictionary.compile(
                    "input.exp", SourceText.decode("input.exp", input).text());
        } catch (SchemaException refused) {
            return;
        }
        for (Entity entity : dictionary.entities()) {
            dictionary.layout(entity);
        }
    }
}
