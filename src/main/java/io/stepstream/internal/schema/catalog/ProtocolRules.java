package io.stepstream.internal.schema.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;

/** Which of the built-in MIM's rules each application protocol has. A file need only obey those of its own. */
public final class ProtocolRules {
    private static final List<String> AP242_EDITIONS = List.of("ap242e1", "ap242e2", "ap242e3", "ap242e4");

    /** By the rule's code. A rule that is not here comes from prose alone. */
    private static final Map<String, Set<String>> HOLDERS = read();

    private ProtocolRules() {}

    /**
     * Tells by its code whether a built-in rule is missing from the protocol that a file declares, or weaker there. A
     * file that does not tell its edition of AP242, or names no protocol that is built in, is held to what all editions
     * of AP242 have. The built-in MIM itself lacks only what comes from prose alone, and the ARM lacks nothing.
     */
    public static Predicate<String> lacks(List<String> fileSchema) {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        if (SchemaName.anyArm(declared)) {
            return code -> false;
        }
        List<String> candidates = candidates(declared);
        return code -> {
            Set<String> holders = HOLDERS.get(code);
            return holders == null || !holders.containsAll(candidates);
        };
    }

    static Set<String> listedCodes() {
        return Set.copyOf(HOLDERS.keySet());
    }

    /** The published schemas that the file may have been written for. */
    private static List<String> candidates(List<SchemaName> declared) {
        for (SchemaName name : declared) {
            if (name.name().equals(BuiltInSchemas.MIM)) {
                return List.of();
            }
            String edition = BuiltInSchemas.editionFor(name);
            if (edition == null) {
                continue;
            }
            if (!edition.startsWith(SchemaName.AP242)) {
                return List.of(edition);
            }
            String exact = SchemaName.AP242 + "e" + name.edition();
            return AP242_EDITIONS.contains(exact) ? List.of(exact) : AP242_EDITIONS;
        }
        return AP242_EDITIONS;
    }

    private static Map<String, Set<String>> read() {
        Map<String, Set<String>> holders = new HashMap<>();
        for (String line : BuiltInSchemas.lines("mim/protocols.txt")) {
            StringTokenizer words = new StringTokenizer(line, ": \t");
            Set<String> protocols = new HashSet<>();
            holders.put(words.nextToken(), protocols);
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                protocols.addAll(word.equals(SchemaName.AP242) ? AP242_EDITIONS : List.of(word));
            }
        }
        return holders;
    }
}
