package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.schema.catalog.Ap242Editions;
import io.stepstream.internal.schema.catalog.SchemaName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas that make one dictionary, and its name: that of the root schema, where there is one. */
public record SchemaSet(String name, List<SchemaSyntax> schemas) {

    /** Its root is the one schema that no other imports, if that leads to all the rest. */
    static SchemaSet of(List<SchemaSyntax> schemas, String nameWithoutRoot) {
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

    /**
     * Sorts the schemas of a file or folder into dictionaries. One that neither imports nor is imported stands alone, as
     * a long form does. The short forms make one dictionary of the MIM and resource schemas and one of the ARM schemas,
     * because those two use the same names for different things.
     */
    public static List<SchemaSet> partition(List<SchemaSyntax> schemas, String origin) {
        Set<String> imported = importedBy(schemas);
        List<SchemaSet> alone = new ArrayList<>();
        List<SchemaSyntax> arm = new ArrayList<>();
        List<SchemaSyntax> others = new ArrayList<>();
        for (SchemaSyntax schema : schemas) {
            String name = schema.name().text();
            if (schema.imports().isEmpty() && !imported.contains(name)) {
                alone.add(new SchemaSet(name, List.of(schema)));
            } else {
                (SchemaName.isArm(name) ? arm : others).add(schema);
            }
        }
        arm = withImports(arm, schemas);
        Set<String> inArm = new HashSet<>(new SchemaSet(origin, arm).schemaNames());
        List<SchemaSyntax> mim = new ArrayList<>();
        for (SchemaSyntax schema : others) {
            if (!inArm.contains(schema.name().text())) {
                mim.add(schema);
            }
        }
        List<SchemaSet> sets = new ArrayList<>();
        if (!mim.isEmpty()) {
            sets.add(of(withImports(mim, schemas), origin + "_mim"));
        }
        if (!arm.isEmpty()) {
            sets.add(of(arm, origin + "_arm"));
        }
        sets.addAll(alone);
        return sets;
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

    private static Set<String> importedBy(List<SchemaSyntax> schemas) {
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

    /** The edition of the root schema, where its text tells. */
    public @Nullable String edition() {
        int root = schemaNames().indexOf(name);
        int edition = root < 0 ? Ap242Editions.UNKNOWN : Ap242Editions.ofSchema(schemas.get(root));
        return edition == Ap242Editions.UNKNOWN ? null : Integer.toString(edition);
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
