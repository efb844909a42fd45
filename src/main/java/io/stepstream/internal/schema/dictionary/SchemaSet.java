package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SchemaSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The schemas that are compiled into one dictionary, and the dictionary's name. That is the name of the root schema, if
 * there is one.
 */
public record SchemaSet(String name, List<SchemaSyntax> schemas) {

    /**
     * Creates a set that is named after its root: the only schema that no other imports, provided that it imports all
     * the others, directly or not. Without such a schema, the set is named {@code nameWithoutRoot}.
     */
    public static SchemaSet of(List<SchemaSyntax> schemas, String nameWithoutRoot) {
        Set<String> imported = importedBy(schemas);
        List<SchemaSyntax> tops = new ArrayList<>();
        for (SchemaSyntax schema : schemas) {
            if (!imported.contains(schema.name().text())) {
                tops.add(schema);
            }
        }
        boolean rooted = tops.size() == 1 && withImports(tops, schemas).size() == schemas.size();
        return new SchemaSet(rooted ? tops.get(0).name().text() : nameWithoutRoot, schemas);
    }

    /** Returns the given schemas, followed by the available ones that they import, directly or not. */
    public static List<SchemaSyntax> withImports(List<SchemaSyntax> given, List<SchemaSyntax> available) {
        Map<String, SchemaSyntax> remaining = new HashMap<>();
        for (SchemaSyntax schema : available) {
            remaining.putIfAbsent(schema.name().text(), schema);
        }
        for (SchemaSyntax schema : given) {
            remaining.remove(schema.name().text());
        }
        List<SchemaSyntax> all = new ArrayList<>(given);
        for (int i = 0; i < all.size(); i++) {
            for (SchemaSyntax.Import anImport : all.get(i).imports()) {
                SchemaSyntax schema = remaining.remove(anImport.schema().text());
                if (schema != null) {
                    all.add(schema);
                }
            }
        }
        return all;
    }

    /** Returns the names of the schemas that these schemas import directly. */
    public static Set<String> importedBy(List<SchemaSyntax> schemas) {
        Set<String> imported = new HashSet<>();
        for (SchemaSyntax schema : schemas) {
            for (SchemaSyntax.Import anImport : schema.imports()) {
                imported.add(anImport.schema().text());
            }
        }
        return imported;
    }

    public List<String> schemaNames() {
        List<String> names = new ArrayList<>();
        for (SchemaSyntax schema : schemas) {
            names.add(schema.name().text());
        }
        return names;
    }

    /** Returns an EXPRESS text that parses to these schemas again. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (SchemaSyntax schema : schemas) {
            text.append(schema.span().text()).append('\n');
        }
        return text.toString();
    }
}
