package io.stepstream.internal.schema.catalog;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import io.stepstream.internal.schema.dictionary.Scope;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The schemas that are known, built in or added, and the choice among them. Threads may share a catalog. A faulty or
 * unknown schema is a {@link SchemaException}.
 */
public final class Catalog {
    private final SchemaStore store;
    private final Map<String, Dictionary> loaded = new HashMap<>();
    private final Map<Path, SchemaSource> sources = new HashMap<>();

    /** Where it is not known, no schema answers to the file's name, and the built-in one stands in. */
    public record Match(Dictionary dictionary, boolean known) {}

    /** A line of {@code schema list}. */
    public record Entry(DictionaryId id, boolean builtIn, int entities, List<String> answersTo) {}

    private Catalog(Path home) {
        this.store = new SchemaStore(home.resolve("schemas"));
    }

    /** The folder need not exist until a schema is added. */
    public static Catalog at(Path home) {
        return new Catalog(home);
    }

    /** {@code $STEPSTREAM_HOME}, or else a folder in the platform's place for a user's data. */
    public static Path defaultHome() {
        return defaultHome(
                System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home")));
    }

    static Path defaultHome(Map<String, String> environment, String system, Path userHome) {
        String home = environment.getOrDefault("STEPSTREAM_HOME", "");
        if (!home.isEmpty()) {
            return Path.of(home);
        }
        if (system.startsWith("Mac")) {
            return userHome.resolve("Library/Application Support/stepstream");
        }
        boolean windows = system.startsWith("Windows");
        String data = environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_DATA_HOME", "");
        Path usual = userHome.resolve(windows ? "AppData/Local" : ".local/share");
        return (data.isEmpty() ? usual : Path.of(data)).resolve("stepstream");
    }

    /** The built-in dictionary for {@code ap242}, {@code ap214}, {@code ap203}, {@code ap203e2} or {@code arm}. */
    public static Dictionary builtIn(String edition) {
        return BuiltInSchemas.dictionary(edition);
    }

    /** Every edition of the built-in MIM, AP242 first, and then the ARM. */
    public static List<Dictionary> builtIns() {
        return BuiltInSchemas.editions().stream()
                .map(BuiltInSchemas::dictionary)
                .toList();
    }

    /** The dictionary for the first of FILE_SCHEMA's strings that is known. An added one beats the built-in one. */
    public Match match(List<String> fileSchema) throws IOException {
        List<SchemaStore.Stored> added = store.list();
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        for (SchemaName name : declared) {
            Dictionary dictionary = choose(added, name);
            if (dictionary != null) {
                return new Match(dictionary, true);
            }
        }
        return new Match(builtIn(SchemaName.anyArm(declared) ? BuiltInSchemas.ARM_EDITION : SchemaName.AP242), false);
    }

    private @Nullable Dictionary choose(List<SchemaStore.Stored> added, SchemaName wanted) throws IOException {
        List<DictionaryCandidate> candidates = new ArrayList<>();
        for (SchemaStore.Stored stored : added) {
            candidates.add(stored.candidate());
        }
        int chosen = DictionaryCandidate.choose(candidates, wanted);
        if (chosen >= 0) {
            return load(added.get(chosen));
        }
        String edition = BuiltInSchemas.editionFor(wanted);
        return edition == null ? null : builtIn(edition);
    }

    /** The dictionary that a document was written with, or a later version of it if that was a built-in one. */
    public @Nullable Dictionary find(DictionaryId id) throws IOException {
        if (id.fingerprint() == null) {
            return BuiltInSchemas.find(id);
        }
        SchemaStore.Stored found = null;
        for (SchemaStore.Stored stored : store.list()) {
            boolean namesake = found == null || stored.id().name().equals(id.name());
            if (namesake && id.fingerprint().equals(stored.id().fingerprint())) {
                found = stored;
            }
        }
        return found == null ? null : load(found);
    }

    /** What {@code --schema} names: a file, a folder, NAME or NAME:EDITION. Of a folder's dictionaries, the MIM. */
    public Dictionary named(String pathOrName) throws IOException {
        return named(pathOrName, List.of());
    }

    /** As {@link #named(String)}; where that leaves a choice, the file's FILE_SCHEMA makes it. */
    public Dictionary named(String pathOrName, List<String> fileSchema) throws IOException {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        Path path = SchemaFiles.pathOf(pathOrName);
        if (path != null) {
            return source(path).dictionary(declared);
        }
        String lowerCase = pathOrName.strip().toLowerCase(Locale.ROOT);
        int colon = lowerCase.indexOf(':');
        SchemaName name = SchemaName.parse(colon < 0 ? lowerCase : lowerCase.substring(0, colon));
        Dictionary dictionary;
        if (colon >= 0) {
            dictionary = inEdition(name, lowerCase.substring(colon + 1));
        } else if (name.name().equals(BuiltInSchemas.MIM)) {
            dictionary = builtIn(BuiltInSchemas.mimEditionFor(declared));
        } else if (name.edition() != Ap242Editions.UNKNOWN) {
            dictionary = inEdition(name, Integer.toString(name.edition()));
        } else {
            dictionary = choose(store.list(), name.inEditionOf(declared));
        }
        if (dictionary == null) {
            throw new SchemaException("no file, folder or known schema is named '" + pathOrName
                    + "'; 'schema list' shows the known ones");
        }
        return dictionary;
    }

    /** The edition may also be given as a fingerprint, which tells apart added schemas of one name. */
    private @Nullable Dictionary inEdition(SchemaName name, String edition) throws IOException {
        if (name.name().equals(BuiltInSchemas.MIM)) {
            return builtIn(edition);
        }
        int number = Ap242Editions.ofName(SchemaName.AP242 + (edition.startsWith("e") ? edition : "e" + edition));
        List<SchemaStore.Stored> added = new ArrayList<>();
        for (SchemaStore.Stored stored : store.list()) {
            if (edition.equals(stored.id().fingerprint())
                    || Integer.toString(number).equals(stored.id().edition())) {
                added.add(stored);
            }
        }
        boolean builtInServes = number != Ap242Editions.UNKNOWN && name.family().equals(SchemaName.AP242);
        Dictionary dictionary = choose(added, new SchemaName(name.name(), name.family(), number));
        return dictionary != null && dictionary.builtIn() && !builtInServes ? null : dictionary;
    }

    /** Whether the dictionary is one for a schema that the file declares. Editions are not compared. */
    public boolean serves(Dictionary dictionary, List<String> fileSchema) {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        List<String> schemas = new ArrayList<>();
        for (Scope scope : dictionary.scopes()) {
            schemas.add(scope.schema());
        }
        if (dictionary.builtIn()) {
            schemas.addAll(BuiltInSchemas.answersTo(BuiltInSchemas.editionOf(dictionary.id())));
        }
        DictionaryCandidate candidate = new DictionaryCandidate(dictionary.name(), null, schemas);
        for (SchemaName name : declared) {
            if (candidate.answers(name)) {
                return true;
            }
        }
        return declared.isEmpty();
    }

    /** The built-in dictionaries, then the added ones from the first to the last. */
    public List<Entry> list() throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String edition : BuiltInSchemas.editions()) {
            Dictionary dictionary = builtIn(edition);
            entries.add(
                    new Entry(dictionary.id(), true, dictionary.entities().size(), BuiltInSchemas.answersTo(edition)));
        }
        // Texts that differ only in remarks or rules have one identity, and the last of them is the one in use.
        Map<DictionaryId, Entry> added = new LinkedHashMap<>();
        for (SchemaStore.Stored stored : store.list()) {
            added.remove(stored.id());
            added.put(stored.id(), entry(stored));
        }
        entries.addAll(added.values());
        return List.copyOf(entries);
    }

    /** Stores a copy of each dictionary in a file or folder; of none, if one is faulty. Nothing is ever removed. */
    public List<Entry> add(Path fileOrFolder) throws IOException {
        List<SchemaSet> sets = SchemaFiles.read(fileOrFolder);
        List<Dictionary> dictionaries = new ArrayList<>();
        for (SchemaSet set : sets) {
            dictionaries.add(DictionaryCompiler.compileWithFingerprint(set, Ap242Editions.ofRootSchema(set)));
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            entries.add(entry(store.add(sets.get(i), dictionaries.get(i))));
        }
        return List.copyOf(entries);
    }

    private static Entry entry(SchemaStore.Stored stored) {
        return new Entry(
                stored.id(), false, stored.entities(), stored.candidate().answersTo());
    }

    private synchronized Dictionary load(SchemaStore.Stored stored) throws IOException {
        Dictionary dictionary = loaded.get(stored.stem());
        if (dictionary == null) {
            dictionary = store.load(stored);
            loaded.put(stored.stem(), dictionary);
        }
        return dictionary;
    }

    private synchronized SchemaSource source(Path path) throws IOException {
        Path key = path.toAbsolutePath().normalize();
        SchemaSource source = sources.get(key);
        if (source == null) {
            source = new SchemaSource(path);
            sources.put(key, source);
        }
        return source;
    }
}
