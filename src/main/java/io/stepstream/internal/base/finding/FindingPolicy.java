package io.stepstream.internal.base.finding;

import io.stepstream.internal.base.text.Messages;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The codes that a user accepts. A pattern is a code, or {@code datum.*} for all with that first word. A code beats a
 * wildcard, and where one pattern is given both ways the warning stays, whatever the order. Immutable.
 */
public final class FindingPolicy {
    public static final FindingPolicy NONE = new FindingPolicy(Map.of());

    /** What becomes of a finding, from the strictest. */
    public enum Treatment {
        KEEP,
        WARN,
        IGNORE
    }

    private final Map<String, Treatment> treatments;

    private FindingPolicy(Map<String, Treatment> treatments) {
        this.treatments = treatments;
    }

    /**
     * Adds patterns, in any letter case.
     *
     * @throws IllegalArgumentException if one has not the form of a code
     */
    public FindingPolicy with(Treatment treatment, Collection<String> patterns) {
        Map<String, Treatment> changed = new TreeMap<>(treatments);
        for (String given : patterns) {
            String pattern = given.strip().toLowerCase(Locale.ROOT);
            if (!Pattern.matches("\\w+\\.([\\w-]+|\\*)", pattern)) {
                throw new IllegalArgumentException(Messages.quote(given)
                        + " is no code; expected one such as datum.wr4, or datum.* for all of a declaration");
            }
            if (changed.get(pattern) != Treatment.WARN) {
                changed.put(pattern, treatment);
            }
        }
        return new FindingPolicy(changed);
    }

    public Treatment of(String code) {
        if (treatments.isEmpty()) {
            return Treatment.KEEP;
        }
        Treatment exact = treatments.get(code);
        return exact != null ? exact : treatments.getOrDefault(wildcardOf(code), Treatment.KEEP);
    }

    /** In lower case and in alphabetical order. */
    public Set<String> patterns() {
        return Collections.unmodifiableSet(treatments.keySet());
    }

    public static boolean matches(String pattern, String code) {
        return pattern.equals(code) || pattern.equals(wildcardOf(code));
    }

    private static String wildcardOf(String code) {
        return code.substring(0, code.indexOf('.') + 1) + "*";
    }
}
