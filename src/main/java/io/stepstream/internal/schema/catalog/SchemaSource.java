package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dictionaries in a file or folder that {@code --schema} names. Each is compiled when it is first used. */
final class SchemaSource {
    private final List<SchemaSet> sets;
    private final List<DictionaryCandidate> candidates = new ArrayList<>();
    private final Map<Integer, Dictionary> compiled = new HashMap<>();

    SchemaSource(Path path) throws IOException {
        this.sets = SchemaFiles.read(path);
        for (SchemaSet set : sets) {
            candidates.add(DictionaryCandidate.of(set));
        }
    }

    /** Returns the dictionary for a file that declares these schemas. */
    synchronized Dictionary dictionary(List<SchemaName> declared) {
        int chosen = choose(declared);
        Dictionary dictionary = compiled.get(chosen);
        if (dictionary == null) {
            SchemaSet set = sets.get(chosen);
            dictionary = DictionaryCompiler.compileWithFingerprint(set, Ap242Editions.ofRootSchema(set));
            compiled.put(chosen, dictionary);
        }
        return dictionary;
    }

    private int choose(List<SchemaName> declared) {
        for (SchemaName name : declared) {
            int chosen = DictionaryCandidate.choose(candidates, name);
            if (chosen >= 0) {
                return chosen;
            }
        }
        boolean arm = SchemaName.anyArm(declared);
        for (int i = 0; arm && i < sets.size(); i++) {
            if (SchemaName.isArm(sets.get(i).name())) {
                return i;
            }
        }
        return chooseDefaultMim();
    }

    /**
     * Chooses a set when no declared name matches: the short forms, which come first, or else the latest AP242 long
     * form, which is the most likely to match the file, or else the first set.
     */
    private int chooseDefaultMim() {
        int ap242 = DictionaryCandidate.choose(candidates, SchemaName.parse(SchemaName.AP242));
        return sets.get(0).schemas().size() == 1 && ap242 >= 0 ? ap242 : 0;
    }
}
