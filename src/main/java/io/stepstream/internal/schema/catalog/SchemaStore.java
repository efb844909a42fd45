package io.stepstream.internal.schema.catalog;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.DictionaryFingerprint;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.UUID;

/**
 * The added schemas on disk. Each is two files: its text, and an index of a few lines that is enough to choose it. The
 * index appears last and in one step, and no file is shared, so processes need no lock.
 */
final class SchemaStore {
    private static final String FORMAT = "1";
    private static final String INDEX = ".index";
    private static final String TEXT = ".exp";
    private static final int MAX_NAME_IN_FILE_NAME = 100;

    private final Path folder;

    /** The sequence orders the additions; the stem is the name of its files, without the ending. */
    record Stored(String stem, DictionaryId id, int entities, List<String> schemas, int sequence)
            implements Comparable<Stored> {

        DictionaryCandidate candidate() {
            return new DictionaryCandidate(id.name(), id.edition(), schemas);
        }

        @Override
        public int compareTo(Stored other) {
            return sequence != other.sequence ? Integer.compare(sequence, other.sequence) : stem.compareTo(other.stem);
        }
    }

    SchemaStore(Path folder) {
        this.folder = folder;
    }

    /** From the first added to the last. It is read anew each time, so a running service sees what is added. */
    List<Stored> list() throws IOException {
        List<Stored> all = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return all;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(INDEX) && !name.startsWith(".")) {
                    all.add(readIndex(file, name.substring(0, name.length() - INDEX.length())));
                }
            }
        }
        Collections.sort(all);
        return all;
    }

    /** The same text again only becomes the last added. */
    Stored add(SchemaSet set, Dictionary dictionary) throws IOException {
        String text = set.text();
        String name = set.name().substring(0, Math.min(set.name().length(), MAX_NAME_IN_FILE_NAME));
        String stem = name + "-" + DictionaryFingerprint.digest(text);
        Files.createDirectories(folder);
        List<Stored> earlier = list();
        int sequence = earlier.isEmpty() ? 1 : earlier.get(earlier.size() - 1).sequence() + 1;
        Stored stored = new Stored(stem, dictionary.id(), dictionary.entities().size(), set.schemaNames(), sequence);
        write(stem + TEXT, text);
        write(stem + INDEX, index(stored));
        return stored;
    }

    Dictionary load(Stored stored) throws IOException {
        Path file = folder.resolve(stored.stem() + TEXT);
        if (!Files.isRegularFile(file)) {
            throw new SchemaException("the stored schema " + file + " is missing: add it again");
        }
        return DictionaryCompiler.compile(new SchemaSet(stored.id().name(), SchemaFiles.parse(file)), stored.id());
    }

    private static String index(Stored stored) {
        DictionaryId id = stored.id();
        return "format=" + FORMAT + "\nname=" + id.name() + (id.edition() == null ? "" : "\nedition=" + id.edition())
                + "\nfingerprint=" + id.fingerprint() + "\nentities=" + stored.entities() + "\nsequence="
                + stored.sequence() + "\nschemas=" + String.join(" ", stored.schemas()) + "\n";
    }

    private static Stored readIndex(Path file, String stem) throws IOException {
        Properties index = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            index.load(in);
            if (!required(index, "format").equals(FORMAT)) {
                throw new SchemaException(file + " was written by a later version of stepstream");
            }
            String edition = index.containsKey("edition") ? required(index, "edition") : null;
            return new Stored(
                    stem,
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

    /** Not a temporary file of the platform's, which only its owner could read. */
    private void write(String name, String content) throws IOException {
        Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
        try {
            Files.writeString(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
            Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
