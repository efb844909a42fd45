package io.stepstream.internal.schema.catalog;

import io.stepstream.diagnostic.SchemaException;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.express.SourceText;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.DictionaryCompiler;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import io.stepstream.internal.schema.dictionary.SymbolTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The dictionaries that ship with stepstream. Each is compiled from its EXPRESS resources when it is first needed.
 *
 * <p>The MIM (module interpreted model) is the schema that STEP files are normally written in. It comes in one edition
 * for each application protocol, such as AP214 or AP242. The ARM (application reference model) describes the same data
 * in an engineer's terms.
 */
final class BuiltInSchemas {
    /**
     * Increase this when a built-in dictionary changes what it writes. A later version must read everything that an
     * earlier one wrote.
     */
    static final int VERSION = 1;

    static final String MIM = "stepstream_mim";
    static final String ARM = "stepstream_arm";
    static final String ARM_EDITION = "arm";

    private static final Map<String, List<String>> SCHEMA_NAMES = Map.of(
            SchemaName.AP242,
            List.of("ap242_managed_model_based_3d_engineering_mim_lf", MIM),
            SchemaName.AP214,
            List.of("automotive_design"),
            SchemaName.AP203,
            List.of("config_control_design"),
            SchemaName.AP203_E2,
            List.of("ap203_configuration_controlled_3d_design_of_mechanical_parts_and_assemblies_mim_lf"),
            ARM_EDITION,
            List.of(ARM, "dimension_tolerance_arm", "edge_shape_feature_arm"));

    private static final Map<String, List<String>> OVERRIDES = readEditions();
    private static final Map<String, Dictionary> COMPILED = new HashMap<>();
    private static final Map<String, List<SchemaSyntax>> PARSED = new HashMap<>();

    private BuiltInSchemas() {}

    /** Returns the editions of the MIM, followed by the ARM. */
    static List<String> editions() {
        List<String> editions = new ArrayList<>(OVERRIDES.keySet());
        editions.add(ARM_EDITION);
        return editions;
    }

    /** Returns the built-in edition for files that declare this schema, or null if there is none. */
    static @Nullable String editionFor(SchemaName declared) {
        String exact = declared.family() + "e" + declared.edition();
        if (OVERRIDES.containsKey(exact)) {
            return exact;
        }
        for (String edition : editions()) {
            if (acceptedNames(edition).contains(declared.family())) {
                return edition;
            }
        }
        return null;
    }

    static String mimEditionFor(List<SchemaName> declared) {
        for (SchemaName name : declared) {
            String edition = editionFor(name);
            if (edition != null && !edition.equals(ARM_EDITION)) {
                return edition;
            }
        }
        return SchemaName.AP242;
    }

    static List<String> acceptedNames(String edition) {
        List<String> names = new ArrayList<>(List.of(edition));
        names.addAll(SCHEMA_NAMES.getOrDefault(edition, List.of()));
        return List.copyOf(names);
    }

    static String editionOf(DictionaryId id) {
        String edition = id.edition();
        if (id.name().equals(ARM)) {
            return ARM_EDITION;
        }
        return edition == null ? SchemaName.AP242 : edition;
    }

    /** Returns the built-in dictionary that can read documents written with this id, or null if there is none. */
    static @Nullable Dictionary find(DictionaryId id) {
        boolean known = id.name().equals(ARM) || (id.name().equals(MIM) && OVERRIDES.containsKey(editionOf(id)));
        Integer version = id.version();
        return known && (version == null || version <= VERSION) ? dictionary(editionOf(id)) : null;
    }

    static synchronized Dictionary dictionary(String edition) {
        Dictionary dictionary = COMPILED.get(edition);
        if (dictionary == null) {
            dictionary = compile(edition);
            COMPILED.put(edition, dictionary);
        }
        return dictionary;
    }

    private static Dictionary compile(String edition) {
        if (edition.equals(ARM_EDITION)) {
            return compile(new DictionaryId(ARM, null, VERSION, null), parseFolder("arm/"));
        }
        List<String> overrides = OVERRIDES.get(edition);
        if (overrides == null) {
            throw new SchemaException(
                    "there is no built-in schema " + edition + "; there are " + String.join(", ", editions()));
        }
        List<SchemaSyntax> schemas = parseFolder("mim/");
        for (String file : overrides) {
            schemas = applyOverrides(schemas, parse("mim/overrides/" + file).get(0));
        }
        return compile(new DictionaryId(MIM, edition, VERSION, null), schemas);
    }

    /**
     * Compiles the schemas. Each name may be declared only once across all files, so that an override is unambiguous.
     */
    private static Dictionary compile(DictionaryId id, List<SchemaSyntax> schemas) {
        Map<String, Identifier> names = new HashMap<>();
        for (SchemaSyntax schema : schemas) {
            for (Declaration declaration : schema.declarations()) {
                Identifier earlier = names.put(declaration.name().text(), declaration.name());
                if (earlier != null) {
                    throw SymbolTable.declaredTwice(declaration.name(), earlier);
                }
            }
        }
        return DictionaryCompiler.compile(new SchemaSet(id.name(), schemas), id);
    }

    /**
     * Replaces declarations by their overrides. A replacement stays in the original's schema, so that TYPEOF still
     * reports that schema.
     */
    private static List<SchemaSyntax> applyOverrides(List<SchemaSyntax> schemas, SchemaSyntax overrides) {
        Map<String, Declaration> notApplied = new LinkedHashMap<>();
        for (Declaration declaration : overrides.declarations()) {
            notApplied.put(declaration.name().text(), declaration);
        }
        List<SchemaSyntax> result = new ArrayList<>();
        for (SchemaSyntax schema : schemas) {
            List<Declaration> declarations = new ArrayList<>();
            for (Declaration declaration : schema.declarations()) {
                Declaration replacement = notApplied.remove(declaration.name().text());
                declarations.add(replacement == null ? declaration : replacement);
            }
            result.add(schema.withDeclarations(declarations));
        }
        result.add(overrides.withDeclarations(notApplied.values()));
        return result;
    }

    private static List<SchemaSyntax> parseFolder(String folder) {
        List<SchemaSyntax> schemas = new ArrayList<>();
        for (String file : readLines(folder + "index.txt")) {
            schemas.addAll(parse(folder + file));
        }
        return schemas;
    }

    private static List<SchemaSyntax> parse(String file) {
        String resource = SchemaFiles.isExpress(file) ? file : file + ".exp";
        List<SchemaSyntax> schemas = PARSED.get(resource);
        if (schemas == null) {
            schemas = ExpressParser.parse(new SourceText(resource, read(resource)));
            PARSED.put(resource, schemas);
        }
        return schemas;
    }

    /** Each line of editions.txt is an edition, a colon, and the override files that it applies. */
    private static Map<String, List<String>> readEditions() {
        Map<String, List<String>> editions = new LinkedHashMap<>();
        editions.put(SchemaName.AP242, List.of());
        for (String line : readLines("mim/editions.txt")) {
            StringTokenizer words = new StringTokenizer(line, ": \t");
            List<String> files = new ArrayList<>();
            editions.put(words.nextToken(), files);
            while (words.hasMoreTokens()) {
                files.add(words.nextToken());
            }
        }
        return editions;
    }

    /** Returns the lines of a resource, except blank lines and those that start with '#'. */
    static List<String> readLines(String resource) {
        List<String> lines = new ArrayList<>();
        StringTokenizer all = new StringTokenizer(read(resource), "\r\n");
        while (all.hasMoreTokens()) {
            String line = all.nextToken().strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static String read(String resource) {
        try (InputStream in = BuiltInSchemas.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("the build lacks the resource " + resource);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
