package io.stepstream.internal.schema.catalog;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.express.SourceText;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the EXPRESS file, or the folder of such files, that a user names. */
final class SchemaFiles {
    /**
     * Twenty times the size of the largest published schema. A larger file is not a schema, and would fill the heap.
     */
    private static final int MAX_FILE_BYTES = 64 << 20;

    private SchemaFiles() {}

    /** Returns one set for each dictionary that the file or folder holds. There is at least one. */
    static List<SchemaSet> read(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new SchemaException("there is no schema file or folder " + path);
        }
        return Files.isDirectory(path) ? readFolder(path) : readFile(path);
    }

    /**
     * Returns the path that a value of {@code --schema} refers to, or null if the value is a schema name.
     *
     * <p>Anything that looks like a path is taken as one, so that a mistyped ap242e4.exp is not mistaken for an alias
     * of AP242. A bare word is a path only if it names a file, or a folder with EXPRESS files. So a folder of CAD parts
     * called ap242 does not hide that schema name.
     */
    static @Nullable Path pathOf(String text) throws IOException {
        try {
            Path path = Path.of(text);
            boolean looksLikePath = path.getParent() != null || text.endsWith("/") || isExpress(text);
            boolean holdsSchemas = !text.isEmpty()
                    && !looksLikePath
                    && (Files.isDirectory(path)
                            ? !expressFiles(path, /* recursive= */ true).isEmpty()
                            : Files.exists(path));
            return looksLikePath || holdsSchemas ? path : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    static boolean isExpress(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".exp") || name.endsWith(".express");
    }

    static List<SchemaSyntax> parse(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new SchemaException(
                        file + " has more than " + (MAX_FILE_BYTES >> 20) + " MB, too much for a schema");
            }
            return ExpressParser.parse(SourceText.decode(file.toString(), bytes));
        }
    }

    private static List<SchemaSet> readFolder(Path folder) throws IOException {
        List<SchemaSyntax> schemas = new ArrayList<>();
        for (Path file : expressFiles(folder, /* recursive= */ true)) {
            schemas.addAll(parse(file));
        }
        if (schemas.isEmpty()) {
            throw new SchemaException("the folder " + folder + " has no EXPRESS file (*.exp)");
        }
        return SchemaPartitioner.partition(schemas, toIdentifier(folder));
    }

    private static List<SchemaSet> readFile(Path file) throws IOException {
        List<SchemaSyntax> own = parse(file);
        List<SchemaSyntax> all = SchemaSet.withImports(own, withNeighbours(own, file));
        return own.size() == 1
                ? List.of(new SchemaSet(own.get(0).name().text(), all))
                : SchemaPartitioner.partition(all, toIdentifier(file));
    }

    /**
     * Adds the schemas of the files in the same folder that are named after an imported schema. If an import is still
     * missing after that, it adds those of all other EXPRESS files there.
     */
    private static List<SchemaSyntax> withNeighbours(List<SchemaSyntax> own, Path file) throws IOException {
        List<SchemaSyntax> found = new ArrayList<>(own);
        Set<String> names = new HashSet<>(new SchemaSet("", own).schemaNames());
        Map<String, Path> unread = null;
        boolean missing = false;
        for (int i = 0; i < found.size(); i++) {
            for (SchemaSyntax.Import anImport : found.get(i).imports()) {
                String name = anImport.schema().text();
                if (names.add(name)) {
                    unread = unread == null ? neighbours(file) : unread;
                    Path named = unread.remove(name + ".exp");
                    List<SchemaSyntax> schemas = named == null ? List.of() : parse(named);
                    missing |= !new SchemaSet("", schemas).schemaNames().contains(name);
                    found.addAll(schemas);
                }
            }
        }
        if (missing && unread != null) {
            found.addAll(parseSkippingInvalid(unread.values()));
        }
        return found;
    }

    /**
     * Parses the files and skips the invalid ones. If a skipped file held an import, that import is later reported as
     * not found.
     */
    private static List<SchemaSyntax> parseSkippingInvalid(Collection<Path> files) throws IOException {
        List<SchemaSyntax> found = new ArrayList<>();
        for (Path file : files) {
            try {
                found.addAll(parse(file));
            } catch (SchemaException ignored) {
                // The user did not name this file, so its errors are not reported.
            }
        }
        return found;
    }

    private static Map<String, Path> neighbours(Path file) throws IOException {
        Map<String, Path> byName = new TreeMap<>();
        for (Path neighbour : expressFiles(file.resolveSibling(""), /* recursive= */ false)) {
            byName.put(String.valueOf(neighbour.getFileName()).toLowerCase(Locale.ROOT), neighbour);
        }
        return byName;
    }

    /** Lists the EXPRESS files sorted by name, so that a dictionary is the same on every machine. */
    private static Set<Path> expressFiles(Path folder, boolean recursive) throws IOException {
        Set<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (recursive && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    files.addAll(expressFiles(entry, /* recursive= */ true));
                } else if (isExpress(name) && Files.isRegularFile(entry)) {
                    files.add(entry);
                }
            }
        }
        return files;
    }

    /**
     * Converts the name of a file or folder to an EXPRESS identifier, because it becomes part of a dictionary's name.
     */
    private static String toIdentifier(Path path) {
        String name =
                String.valueOf(path.toAbsolutePath().normalize().getFileName()).toLowerCase(Locale.ROOT);
        StringBuilder identifier = new StringBuilder();
        for (int i = 0; i < (isExpress(name) ? name.lastIndexOf('.') : name.length()); i++) {
            char c = name.charAt(i);
            identifier.append((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ? c : '_');
        }
        return !identifier.isEmpty() && Character.isLetter(identifier.charAt(0))
                ? identifier.toString()
                : "schemas_" + identifier;
    }
}
