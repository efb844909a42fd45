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
 * Says which findings the user wants ignored or downgraded to warnings. It is immutable.
 *
 * <p>A pattern is a code, or a wildcard such as {@code datum.*} for all codes with that first word. An exact code takes
 * precedence over a wildcard. If the same pattern is given for both treatments, in either order, WARN wins.
 */
public final class FindingPolicy {
    public static final FindingPolicy NONE = new FindingPolicy(Map.of());

    /** What happens to a finding, from the strictest treatment to the most lenient. */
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
     * Returns a copy of this policy with these patterns added. Their letter case does not matter.
     *
     * @throws IllegalArgumentException if a pattern is neither a code nor a wildcard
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

    public Treatment treatmentOf(String code) {
        if (treatments.isEmpty()) {
            return Treatment.KEEP;
        }
        Treatment exact = treatments.get(code);
        return exact != null ? exact : treatments.getOrDefault(wildcardOf(code), Treatment.KEEP);
    }

    /** Returns the patterns, in lower case and in alphabetical order. */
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
