package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SchemaSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The schemas that make one dictionary, and its name: that of the root schema, where there is one. */
public record SchemaSet(String name, List<SchemaSyntax> schemas) {

    /** Its root is the one schema that no other imports, if that leads to all the rest. */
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

    /** The given schemas, then those of the available ones that they import, directly or not. */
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

    /** A text that parses to these schemas again. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (SchemaSyntax schema : schemas) {
            text.append(schema.span().text()).append('\n');
        }
        return text.toString();
    }
}
