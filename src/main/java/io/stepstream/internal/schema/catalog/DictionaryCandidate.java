package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A dictionary as far as choosing it goes, so that only the chosen one has to be compiled. */
record DictionaryCandidate(String name, @Nullable String edition, List<String> schemas) {
    private static final int NO_ANSWER = 0;

    static DictionaryCandidate of(SchemaSet set) {
        return new DictionaryCandidate(set.name(), Ap242Editions.ofRootSchema(set), set.schemaNames());
    }

    /**
     * The index of the candidate to read a file with, or -1. The edition that the file names comes first, then the
     * nearest later one, then the latest. Of equals, the last wins.
     */
    static int choose(List<DictionaryCandidate> candidates, SchemaName wanted) {
        int chosen = -1;
        for (int i = 0; i < candidates.size(); i++) {
            DictionaryCandidate candidate = candidates.get(i);
            if (candidate.answers(wanted) && (chosen < 0 || candidate.compare(candidates.get(chosen), wanted) >= 0)) {
                chosen = i;
            }
        }
        return chosen;
    }

    boolean answers(SchemaName wanted) {
        return closeness(wanted) > NO_ANSWER;
    }

    private int compare(DictionaryCandidate other, SchemaName wanted) {
        int byEdition = Integer.compare(fitness(wanted), other.fitness(wanted));
        return byEdition != 0 ? byEdition : Integer.compare(closeness(wanted), other.closeness(wanted));
    }

    /** Its very name is closer than an alias of that, and an alias than the name of a schema in it. */
    private int closeness(SchemaName wanted) {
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
        return NO_ANSWER;
    }

    private int fitness(SchemaName wanted) {
        int own = edition == null ? Ap242Editions.UNKNOWN : Character.digit(edition.charAt(0), 10);
        return wanted.edition() != Ap242Editions.UNKNOWN && own >= wanted.edition() ? Integer.MAX_VALUE - own : own;
    }

    /** The names to show a user: its own, its usual alias, and those of the schemas in it. */
    List<String> answersTo() {
        Set<String> names = new LinkedHashSet<>(List.of(name));
        String family = SchemaName.familyOf(name);
        if (!name.equals(family + "_lf")) {
            names.add(family);
        }
        names.addAll(new TreeSet<>(schemas));
        return List.copyOf(names);
    }
}
