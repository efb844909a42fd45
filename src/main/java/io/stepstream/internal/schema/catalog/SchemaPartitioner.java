package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.express.SchemaSyntax;
import io.stepstream.internal.schema.dictionary.SchemaSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which schemas of a file or folder are compiled together into one dictionary. */
final class SchemaPartitioner {
    private SchemaPartitioner() {}

    /**
     * Groups the schemas into one set for each dictionary.
     *
     * <p>A schema that neither imports nor is imported is a set of its own. That is the case for a long form, which has
     * all its imports copied into it. The short forms, which import each other, become two sets: one of the MIM and
     * resource schemas, and one of the ARM schemas. They are kept apart because they use the same names for different
     * things.
     *
     * @param origin the name of the file or folder, after which a set without a root schema is named
     */
    static List<SchemaSet> partition(List<SchemaSyntax> schemas, String origin) {
        Set<String> imported = SchemaSet.importedBy(schemas);
        List<SchemaSet> standalone = new ArrayList<>();
        List<SchemaSyntax> arm = new ArrayList<>();
        List<SchemaSyntax> others = new ArrayList<>();
        for (SchemaSyntax schema : schemas) {
            String name = schema.name().text();
            if (schema.imports().isEmpty() && !imported.contains(name)) {
                standalone.add(new SchemaSet(name, List.of(schema)));
            } else {
                (SchemaName.isArm(name) ? arm : others).add(schema);
            }
        }
        arm = SchemaSet.withImports(arm, schemas);
        Set<String> inArm = new HashSet<>(new SchemaSet(origin, arm).schemaNames());
        List<SchemaSyntax> mim = new ArrayList<>();
        for (SchemaSyntax schema : others) {
            if (!inArm.contains(schema.name().text())) {
                mim.add(schema);
            }
        }
        List<SchemaSet> sets = new ArrayList<>();
        if (!mim.isEmpty()) {
            sets.add(SchemaSet.of(SchemaSet.withImports(mim, schemas), origin + "_mim"));
        }
        if (!arm.isEmpty()) {
            sets.add(SchemaSet.of(arm, origin + "_arm"));
        }
        sets.addAll(standalone);
        return sets;
    }
}
