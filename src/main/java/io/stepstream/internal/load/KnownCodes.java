package io.stepstream.internal.load;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Severity;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.FindingPolicy;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.ScopedDeclaration;
import java.util.ArrayList;
import java.util.List;

/** Lists all finding codes, so that a misspelled one in {@code --ignore} or {@code --warn} is noticed. */
public final class KnownCodes {
    /**
     * The codes that do not come from a schema's rules. Each line has a prefix, and then the words that may follow its
     * dot. FindingPolicyTest checks the list against the source.
     */
    private static final List<String> FIXED = List.of(
            "aggregate repeated size",
            "attribute count derived derived_given enumeration missing type unknown width",
            "code unknown",
            "container damaged entries several unsupported",
            "document unreadable",
            "encoding invalid wide",
            "entity combination records unknown",
            "format empty unknown version",
            "header attribute missing order repeated unset",
            "instance duplicate number record_order",
            "json encoding malformed missing_key repeated_key unexpected unknown_key",
            "limit instances",
            "number no_point not_finite spelling",
            "reference external missing type",
            "schema mismatch missing unknown",
            "select untyped",
            "signature stale",
            "string ambiguous backslash code_page control encoding line_break lower_case shift_doubled",
            "string surrogate utf8",
            "syntax blank byte_order_mark empty_parameter extra_semicolon instance_after_end lower_case",
            "syntax missing_semicolon record_comma scope second_document text_after text_before truncated unexpected",
            "type unknown",
            "value unreadable",
            "xml accessor aggregate attribute business_objects doctype element entity header_edited id malformed",
            "xml ifc4 not_kept numbered pos root schemas text truncated type value");

    private KnownCodes() {}

    /** Warns of each pattern that can match nothing in a document of this dictionary. */
    static void warnOfUnknown(FindingPolicy findingPolicy, Dictionary dictionary, FindingCollector findings) {
        List<String> known = fixedCodes();
        addRuleCodes(dictionary, known);
        known.addAll(findings.codes());
        for (String pattern : findingPolicy.patterns()) {
            if (known.stream().noneMatch(code -> FindingPolicy.matches(pattern, code))) {
                List<String> candidates = pattern.endsWith("*")
                        ? known.stream()
                                .map(code -> code.replaceFirst("\\..*", ".*"))
                                .toList()
                        : known;
                String message = Messages.quote(pattern) + " has no effect: it matches no rule of "
                        + dictionary.id().describe() + " and no other code that can be ignored or made a warning"
                        + Messages.suggestion(pattern, candidates);
                findings.add(
                        new Finding(Severity.WARNING, Finding.Kind.STRUCTURE, "code.unknown", message, null, 0, 0));
            }
        }
    }

    public static List<String> fixedCodes() {
        List<String> codes = new ArrayList<>();
        for (String line : FIXED) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                codes.add(words[0] + "." + words[i]);
            }
        }
        for (Limit limit : Limit.values()) {
            codes.add("limit." + limit);
        }
        return codes;
    }

    public static void addRuleCodes(Dictionary dictionary, List<String> codes) {
        for (Entity entity : dictionary.entities()) {
            entity.whereRules().forEach(rule -> codes.add(entity.name() + "." + rule.label()));
            entity.unique().forEach(rule -> codes.add(entity.name() + "." + rule.label()));
            entity.attributes().stream()
                    .filter(attribute -> attribute.kind() == Attribute.Kind.INVERSE)
                    .forEach(inverse -> codes.add(entity.name() + "." + inverse.name()));
        }
        for (DefinedType type : dictionary.types()) {
            type.whereRules().forEach(rule -> codes.add(type.name() + "." + rule.label()));
        }
        for (ScopedDeclaration<Declaration.Rule> global : dictionary.rules()) {
            String name = global.syntax().name().text();
            global.syntax().where().forEach(rule -> codes.add(name + "." + rule.label()));
        }
    }
}
