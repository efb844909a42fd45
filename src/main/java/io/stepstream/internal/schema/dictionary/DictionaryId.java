package io.stepstream.internal.schema.dictionary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a dictionary. A document records the id of the dictionary that it was written with. A built-in dictionary
 * has a version, and any other has a fingerprint.
 */
public record DictionaryId(
        String name,
        @Nullable String edition,
        @Nullable Integer version,
        @Nullable String fingerprint) {

    /** Formats the id for a message, as in {@code stepstream_mim (edition ap242, version 1)}. */
    public String describe() {
        List<String> details = new ArrayList<>();
        if (edition != null) {
            details.add("edition " + edition);
        }
        if (version != null) {
            details.add("version " + version);
        }
        if (fingerprint != null) {
            details.add("fingerprint " + fingerprint);
        }
        return details.isEmpty() ? name : name + " (" + String.join(", ", details) + ")";
    }
}
