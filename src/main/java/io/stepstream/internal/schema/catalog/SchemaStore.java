package io.stepstream.internal.schema.catalog;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.base.io.WriteErrors;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.DictionaryFingerprint;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;

/**
 * Stores the added schemas on disk. Each has two files: its EXPRESS text, and a short index with enough to choose it.
 * Processes need no lock, because the index is written last and atomically, and no two schemas share a file.
 */
final class SchemaStore {
    private static final String FORMAT_VERSION = "1";
    private static final String INDEX_SUFFIX = ".index";
    private static final String TEXT_SUFFIX = ".exp";
    private static final int MAX_FILE_PREFIX_LENGTH = 100;

    private final Path folder;

    /**
     * The content of one index file.
     *
     * @param baseName the name of the schema's two files, without the suffix
     * @param sequence a number that increases with each addition
     */
    record StoredSchema(String baseName, DictionaryId id, int entities, List<String> schemas, int sequence)
            implements Comparable<StoredSchema> {

        DictionaryCandidate candidate() {
            return new DictionaryCandidate(id.name(), id.edition(), schemas);
        }

        @Override
        public int compareTo(StoredSchema other) {
            return sequence != other.sequence
                    ? Integer.compare(sequence, other.sequence)
                    : baseName.compareTo(other.baseName);
        }
    }

    SchemaStore(Path folder) {
        this.folder = folder;
    }

    /**
     * Lists the schemas in the order in which they were added. It reads the folder each time, so a running service sees
     * new ones.
     */
    List<StoredSchema> list() throws IOException {
        List<StoredSchema> all = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return all;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(INDEX_SUFFIX) && !name.startsWith(".")) {
                    all.add(readIndex(file, name.substring(0, name.length() - INDEX_SUFFIX.length())));
                }
            }
        }
        Collections.sort(all);
        return all;
    }

    /** Stores a schema. If the same text is already stored, it only moves to the end of the order. */
    StoredSchema add(SchemaSet set, Dictionary dictionary) throws IOException {
        String text = set.text();
        String name = set.name().substring(0, Math.min(set.name().length(), MAX_FILE_PREFIX_LENGTH));
        String baseName = name + "-" + DictionaryFingerprint.digest(text);
        WriteErrors.createDirectories(folder);
        List<StoredSchema> earlier = list();
        int sequence = earlier.isEmpty() ? 1 : earlier.get(earlier.size() - 1).sequence() + 1;
        StoredSchema stored = new StoredSchema(
                baseName, dictionary.id(), dictionary.entities().size(), set.schemaNames(), sequence);
        writeAtomically(baseName + TEXT_SUFFIX, text);
        writeAtomically(baseName + INDEX_SUFFIX, formatIndex(stored));
        return stored;
    }

    Dictionary load(StoredSchema stored) throws IOException {
        Path file = folder.resolve(stored.baseName() + TEXT_SUFFIX);
        if (!Files.isRegularFile(file)) {
            throw new SchemaException("the stored schema " + file + " is missing: add it again");
        }
        return DictionaryCompiler.compile(new SchemaSet(stored.id().name(), SchemaFiles.parse(file)), stored.id());
    }

    private static String formatIndex(StoredSchema stored) {
        DictionaryId id = stored.id();
        return "format=" + FORMAT_VERSION + "\nname=" + id.name()
                + (id.edition() == null ? "" : "\nedition=" + id.edition())
                + "\nfingerprint=" + id.fingerprint() + "\nentities=" + stored.entities() + "\nsequence="
                + stored.sequence() + "\nschemas=" + String.join(" ", stored.schemas()) + "\n";
    }

    private static StoredSchema readIndex(Path file, String baseName) throws IOException {
        Properties index = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            index.load(in);
            if (!required(index, "format").equals(FORMAT_VERSION)) {
                throw new SchemaException(file + " was written by a later version of stepstream");
            }
            String edition = index.containsKey("edition") ? required(index, "edition") : null;
            return new StoredSchema(
                    baseName,
                    new DictionaryId(required(index, "name"), edition, null, required(index, "fingerprint")),
                    Integer.parseInt(required(index, "entities")),
                    List.of(required(index, "schemas").split(" ", -1)),
                    Integer.parseInt(required(index, "sequence")));
        } catch (IllegalArgumentException e) {
            throw new SchemaException(
                    file + " is damaged (" + e.getMessage() + "): delete it and add the schema again");
        }
    }

    private static String required(Properties index, String key) {
        String value = index.getProperty(key, "");
        if (value.isEmpty()) {
            throw new IllegalArgumentException("it has no " + key);
        }
        return value;
    }

    private void writeAtomically(String name, String content) throws IOException {
        AtomicFile.writeSynced(folder.resolve(name), out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
    }
}
