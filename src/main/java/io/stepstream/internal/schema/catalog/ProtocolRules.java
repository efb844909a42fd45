package io.stepstream.internal.schema.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;

/**
 * Knows which of the built-in MIM's rules each application protocol (AP203, AP214, AP242) has. A file must obey only
 * the rules of its own protocol.
 */
public final class ProtocolRules {
    private static final List<String> AP242_EDITIONS = List.of("ap242e1", "ap242e2", "ap242e3", "ap242e4");

    /**
     * The protocols that have each rule, by the rule's code. A rule is absent if the standard states it only in prose.
     */
    private static final Map<String, Set<String>> PROTOCOLS_BY_RULE = readProtocolsByRule();

    private ProtocolRules() {}

    /**
     * Returns a test for whether the built-in rule with a given code is missing from the protocol that a file declares,
     * or is weaker there.
     *
     * <p>If the file does not state its edition of AP242, or names no built-in protocol, it must obey the rules that
     * all editions of AP242 have. If it declares the built-in MIM itself, only the rules from prose are missing. If it
     * declares an ARM, none is missing.
     */
    public static Predicate<String> missingFrom(List<String> fileSchema) {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        if (SchemaName.anyArm(declared)) {
            return code -> false;
        }
        List<String> candidates = candidateProtocols(declared);
        return code -> {
            Set<String> protocolsByRule = PROTOCOLS_BY_RULE.get(code);
            return protocolsByRule == null || !protocolsByRule.containsAll(candidates);
        };
    }

    static Set<String> listedCodes() {
        return Set.copyOf(PROTOCOLS_BY_RULE.keySet());
    }

    /** Returns the published schemas that the file may have been written for. */
    private static List<String> candidateProtocols(List<SchemaName> declared) {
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

    private static Map<String, Set<String>> readProtocolsByRule() {
        Map<String, Set<String>> protocolsByRule = new HashMap<>();
        for (String line : BuiltInSchemas.readLines("mim/protocols.txt")) {
            StringTokenizer words = new StringTokenizer(line, ": \t");
            Set<String> protocols = new HashSet<>();
            protocolsByRule.put(words.nextToken(), protocols);
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                protocols.addAll(word.equals(SchemaName.AP242) ? AP242_EDITIONS : List.of(word));
            }
        }
        return protocolsByRule;
    }
}
