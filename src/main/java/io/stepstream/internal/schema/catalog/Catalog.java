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
 * Knows the built-in schemas and those that the user has added, and chooses the dictionary for a file. It is
 * thread-safe. Its methods throw a {@link SchemaException} for an invalid or unknown schema.
 */
public final class Catalog {
    private final SchemaStore store;
    private final Map<String, Dictionary> loaded = new HashMap<>();
    private final Map<Path, SchemaSource> sources = new HashMap<>();

    /**
     * The dictionary chosen for a file. If {@code known} is false, no schema matches the name that the file declares,
     * and the dictionary is a built-in fallback.
     */
    public record Match(Dictionary dictionary, boolean known) {}

    /** A line of {@code schema list}. */
    public record Entry(DictionaryId id, boolean builtIn, int entities, List<String> acceptedNames) {}

    private Catalog(Path home) {
        this.store = new SchemaStore(home.resolve("schemas"));
    }

    /** Creates a catalog in this home folder, which need not exist until a schema is added. */
    public static Catalog at(Path home) {
        return new Catalog(home);
    }

    /** Returns {@code $STEPSTREAM_HOME} if it is set, or else a folder in the platform's location for user data. */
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
        Path platformDefault = userHome.resolve(windows ? "AppData/Local" : ".local/share");
        return (data.isEmpty() ? platformDefault : Path.of(data)).resolve("stepstream");
    }

    /**
     * Returns the built-in dictionary for {@code ap242}, {@code ap214}, {@code ap203}, {@code ap203e2} or {@code arm}.
     */
    public static Dictionary builtIn(String edition) {
        return BuiltInSchemas.dictionary(edition);
    }

    /** Returns every edition of the built-in MIM, with AP242 first, and then the ARM. */
    public static List<Dictionary> builtIns() {
        return BuiltInSchemas.editions().stream()
                .map(BuiltInSchemas::dictionary)
                .toList();
    }

    /**
     * Chooses the dictionary for the first known name in FILE_SCHEMA, the header entity in which a file declares its
     * schemas. An added schema takes precedence over a built-in one.
     */
    public Match match(List<String> fileSchema) throws IOException {
        List<SchemaStore.StoredSchema> added = store.list();
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        for (SchemaName name : declared) {
            Dictionary dictionary = choose(added, name);
            if (dictionary != null) {
                return new Match(dictionary, true);
            }
        }
        return new Match(builtIn(SchemaName.anyArm(declared) ? BuiltInSchemas.ARM_EDITION : SchemaName.AP242), false);
    }

    private @Nullable Dictionary choose(List<SchemaStore.StoredSchema> added, SchemaName wanted) throws IOException {
        List<DictionaryCandidate> candidates = new ArrayList<>();
        for (SchemaStore.StoredSchema stored : added) {
            candidates.add(stored.candidate());
        }
        int chosen = DictionaryCandidate.choose(candidates, wanted);
        if (chosen >= 0) {
            return load(added.get(chosen));
        }
        String edition = BuiltInSchemas.editionFor(wanted);
        return edition == null ? null : builtIn(edition);
    }

    /**
     * Returns the dictionary that a document was written with, or null if it is not known. For a built-in dictionary,
     * this may be a later version.
     */
    public @Nullable Dictionary find(DictionaryId id) throws IOException {
        if (id.fingerprint() == null) {
            return BuiltInSchemas.find(id);
        }
        SchemaStore.StoredSchema found = null;
        for (SchemaStore.StoredSchema stored : store.list()) {
            boolean preferred = found == null || stored.id().name().equals(id.name());
            if (preferred && id.fingerprint().equals(stored.id().fingerprint())) {
                found = stored;
            }
        }
        return found == null ? null : load(found);
    }

    /**
     * Returns the dictionary for a value of {@code --schema}: a file, a folder, NAME or NAME:EDITION. If a folder holds
     * several dictionaries, it returns the MIM.
     */
    public Dictionary resolve(String pathOrName) throws IOException {
        return resolve(pathOrName, List.of());
    }

    /** Like {@link #resolve(String)}, but uses the file's FILE_SCHEMA to choose among several possible dictionaries. */
    public Dictionary resolve(String pathOrName, List<String> fileSchema) throws IOException {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        Path path = SchemaFiles.pathOf(pathOrName);
        if (path != null) {
            return sourceAt(path).dictionary(declared);
        }
        String lowerCase = pathOrName.strip().toLowerCase(Locale.ROOT);
        int colon = lowerCase.indexOf(':');
        SchemaName name = SchemaName.parse(colon < 0 ? lowerCase : lowerCase.substring(0, colon));
        Dictionary dictionary;
        if (colon >= 0) {
            dictionary = findInEdition(name, lowerCase.substring(colon + 1));
        } else if (name.name().equals(BuiltInSchemas.MIM)) {
            dictionary = builtIn(BuiltInSchemas.mimEditionFor(declared));
        } else if (name.edition() != Ap242Editions.UNKNOWN) {
            dictionary = findInEdition(name, Integer.toString(name.edition()));
        } else {
            dictionary = choose(store.list(), name.withEditionOf(declared));
        }
        if (dictionary == null) {
            throw new SchemaException("no file, folder or known schema is named '" + pathOrName
                    + "'; 'schema list' shows the known ones");
        }
        return dictionary;
    }

    /**
     * Finds a schema in one edition. The edition may also be a fingerprint, which distinguishes added schemas with the
     * same name.
     */
    private @Nullable Dictionary findInEdition(SchemaName name, String edition) throws IOException {
        if (name.name().equals(BuiltInSchemas.MIM)) {
            return builtIn(edition);
        }
        int number = Ap242Editions.ofName(SchemaName.AP242 + (edition.startsWith("e") ? edition : "e" + edition));
        List<SchemaStore.StoredSchema> added = new ArrayList<>();
        for (SchemaStore.StoredSchema stored : store.list()) {
            if (edition.equals(stored.id().fingerprint())
                    || Integer.toString(number).equals(stored.id().edition())) {
                added.add(stored);
            }
        }
        boolean builtInSupported =
                number != Ap242Editions.UNKNOWN && name.family().equals(SchemaName.AP242);
        Dictionary dictionary = choose(added, new SchemaName(name.name(), name.family(), number));
        return dictionary != null && dictionary.builtIn() && !builtInSupported ? null : dictionary;
    }

    /**
     * Returns whether the dictionary is for one of the schemas that the file declares, or the file declares none.
     * Editions are not compared.
     */
    public boolean supports(Dictionary dictionary, List<String> fileSchema) {
        List<SchemaName> declared = SchemaName.parseAll(fileSchema);
        List<String> schemas = new ArrayList<>();
        for (Scope scope : dictionary.scopes()) {
            schemas.add(scope.schema());
        }
        if (dictionary.builtIn()) {
            schemas.addAll(BuiltInSchemas.acceptedNames(BuiltInSchemas.editionOf(dictionary.id())));
        }
        DictionaryCandidate candidate = new DictionaryCandidate(dictionary.name(), null, schemas);
        for (SchemaName name : declared) {
            if (candidate.matches(name)) {
                return true;
            }
        }
        return declared.isEmpty();
    }

    /** Lists the built-in dictionaries, and then the added ones in the order in which they were added. */
    public List<Entry> list() throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String edition : BuiltInSchemas.editions()) {
            Dictionary dictionary = builtIn(edition);
            entries.add(new Entry(
                    dictionary.id(), true, dictionary.entities().size(), BuiltInSchemas.acceptedNames(edition)));
        }
        // Schemas that differ only in comments or rules have the same id, and the one that was added last is used.
        Map<DictionaryId, Entry> added = new LinkedHashMap<>();
        for (SchemaStore.StoredSchema stored : store.list()) {
            added.remove(stored.id());
            added.put(stored.id(), toEntry(stored));
        }
        entries.addAll(added.values());
        return List.copyOf(entries);
    }

    /**
     * Stores a copy of each dictionary in a file or folder. If one of them is invalid, none is stored. Schemas that
     * were added earlier are never removed.
     */
    public List<Entry> add(Path fileOrFolder) throws IOException {
        List<SchemaSet> sets = SchemaFiles.read(fileOrFolder);
        List<Dictionary> dictionaries = new ArrayList<>();
        for (SchemaSet set : sets) {
            dictionaries.add(DictionaryCompiler.compileWithFingerprint(set, Ap242Editions.ofRootSchema(set)));
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            entries.add(toEntry(store.add(sets.get(i), dictionaries.get(i))));
        }
        return List.copyOf(entries);
    }

    private static Entry toEntry(SchemaStore.StoredSchema stored) {
        return new Entry(
                stored.id(), false, stored.entities(), stored.candidate().acceptedNames());
    }

    private synchronized Dictionary load(SchemaStore.StoredSchema stored) throws IOException {
        Dictionary dictionary = loaded.get(stored.baseName());
        if (dictionary == null) {
            dictionary = store.load(stored);
            loaded.put(stored.baseName(), dictionary);
        }
        return dictionary;
    }

    private synchronized SchemaSource sourceAt(Path path) throws IOException {
        Path key = path.toAbsolutePath().normalize();
        SchemaSource source = sources.get(key);
        if (source == null) {
            source = new SchemaSource(path);
            sources.put(key, source);
        }
        return source;
    }
}
