package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The names and the edition of a dictionary. They are enough to choose one, so only the chosen one has to be compiled.
 */
record DictionaryCandidate(String name, @Nullable String edition, List<String> schemas) {
    private static final int NO_MATCH = 0;

    static DictionaryCandidate of(SchemaSet set) {
        return new DictionaryCandidate(set.name(), Ap242Editions.ofRootSchema(set), set.schemaNames());
    }

    /**
     * Returns the index of the best candidate for a schema name, or -1 if none matches. It prefers the requested
     * edition, then the nearest later one, then the latest. In a tie, the last candidate wins.
     */
    static int choose(List<DictionaryCandidate> candidates, SchemaName wanted) {
        int chosen = -1;
        for (int i = 0; i < candidates.size(); i++) {
            DictionaryCandidate candidate = candidates.get(i);
            if (candidate.matches(wanted) && (chosen < 0 || candidate.compare(candidates.get(chosen), wanted) >= 0)) {
                chosen = i;
            }
        }
        return chosen;
    }

    boolean matches(SchemaName wanted) {
        return nameScore(wanted) > NO_MATCH;
    }

    private int compare(DictionaryCandidate other, SchemaName wanted) {
        int byEdition = Integer.compare(editionScore(wanted), other.editionScore(wanted));
        return byEdition != 0 ? byEdition : Integer.compare(nameScore(wanted), other.nameScore(wanted));
    }

    /**
     * Scores how well the name matches. The exact name scores highest, then an alias, then the name of one of the
     * dictionary's schemas.
     */
    private int nameScore(SchemaName wanted) {
        if (name.equals(wanted.name())) {
            return 3;
        }
        if (SchemaName.familyOf(name).equals(wanted.family())) {
            return 2;
        }
        for (String schema : schemas) {
            if (SchemaName.familyOf(schema).equals(wanted.family())) {
                return 1;
            }
        }
        return NO_MATCH;
    }

    private int editionScore(SchemaName wanted) {
        int own = edition == null ? Ap242Editions.UNKNOWN : Character.digit(edition.charAt(0), 10);
        return wanted.edition() != Ap242Editions.UNKNOWN && own >= wanted.edition() ? Integer.MAX_VALUE - own : own;
    }

    /** Returns the names to show to a user: the dictionary's own, its common alias, and those of its schemas. */
    List<String> acceptedNames() {
        Set<String> names = new LinkedHashSet<>(List.of(name));
        String family = SchemaName.familyOf(name);
        if (!name.equals(family + "_lf")) {
            names.add(family);
        }
        names.addAll(new TreeSet<>(schemas));
        return List.copyOf(names);
    }
}
