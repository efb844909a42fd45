package io.stepstream.internal.schema.dictionary;

import java.util.Arrays;

/** Small schemas for tests. The body starts on line 2. */
public final class Schemas {
    private Schemas() {}

    static Dictionary compile(String body) {
        return Dictionary.compile("t.exp", "SCHEMA s;\n" + body + "\nEND_SCHEMA;");
    }

    /** Returns the complex layout for entity names that are joined by '+'. */
    public static Layout complex(Dictionary dictionary, String names) {
        return dictionary.complexLayout(
                Arrays.stream(names.split("\\+", -1)).map(dictionary::entity).toList());
    }

    public static Layout simple(Dictionary dictionary, String name) {
        return dictionary.layout(dictionary.entity(name));
    }
}
