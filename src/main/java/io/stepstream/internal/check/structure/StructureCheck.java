package io.stepstream.internal.check.structure;

import io.stepstream.internal.base.concurrent.Parallelism;
import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.ParallelScan;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceType.Part;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.PerTypeCache;
import io.stepstream.internal.store.instance.ValueCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Checks each instance against the dictionary: its entities, their combination, and each of its values. */
public final class StructureCheck {
    private static final String UNKNOWN_ENTITY = "entity.unknown";

    /** The finding that explains why the instances of a type have no layout. */
    private record Mismatch(String code, String message) {}

    private final InstanceStore store;
    private final Dictionary dictionary;
    private final FindingCollector collector;
    private final boolean usesFallbackSchema;
    private final StructureFindings findings;
    private final ValueCursor cursor = new ValueCursor();
    private final ReferenceCheck references;
    private final ValueCheck values;
    private final PerTypeCache<Mismatch> mismatches = new PerTypeCache<>(this::findMismatch);
    private final Set<String> unknownEntities = new TreeSet<>();
    private final Set<InstanceType> reported = new HashSet<>();
    private long unknownInstances;

    private StructureCheck(InstanceStore store, Header header, boolean usesFallbackSchema, FindingCollector collector) {
        this.store = store;
        this.dictionary = store.types().dictionary();
        this.collector = collector;
        this.usesFallbackSchema = usesFallbackSchema;
        this.findings = new StructureFindings(collector, usesFallbackSchema);
        this.references = new ReferenceCheck(store, header, findings);
        this.values = new ValueCheck(cursor, findings, references, dictionary.builtIn());
    }

    /**
     * Checks a document.
     *
     * @param usesFallbackSchema whether the dictionary is a fallback for an unknown schema, in which case a mismatch
     *     with it is not reported as an error
     */
    public static void run(
            InstanceStore store,
            Header header,
            boolean usesFallbackSchema,
            Parallelism parallelism,
            FindingCollector collector)
            throws IOException {
        HeaderCheck.checkStructure(header, collector);
        StructureCheck check = new StructureCheck(store, header, usesFallbackSchema, collector);
        ParallelScan.run(store, parallelism, check::check, () -> new StructureFastPath(store, check::check));
        check.finish();
    }

    private void check(Instance instance) {
        findings.startInstance(instance);
        cursor.open(instance);
        Layout layout = instance.type().layout();
        if (layout == null) {
            checkWithoutLayout(instance.type());
        } else {
            check(layout);
        }
    }

    private void finish() {
        if (unknownInstances > 0) {
            String names = ValueDescriptions.joinFirstNames(new ArrayList<>(unknownEntities));
            collector.addNotEvaluated(
                    UNKNOWN_ENTITY,
                    "instances of entities that " + schemaName() + " lacks: " + names,
                    unknownInstances);
        }
    }

    private void check(Layout layout) {
        String failure = layout.combinationError();
        if (failure != null) {
            findings.mismatch("entity.combination", failure);
        }
        List<Slot> slots = layout.slots();
        for (int i = 0; i < slots.size(); i++) {
            values.check(slots.get(i));
        }
    }

    private void checkWithoutLayout(InstanceType type) {
        Mismatch mismatch = mismatches.get(type);
        if (!mismatch.code().equals(UNKNOWN_ENTITY)) {
            findings.mismatch(mismatch.code(), mismatch.message());
        } else if (dictionary.builtIn() || isUserDefined(type)) {
            // The built-in schema is a subset, so it cannot distinguish a wrong name from one that it lacks.
            unknownInstances++;
            if (!usesFallbackSchema && reported.add(type)) {
                findings.warning(UNKNOWN_ENTITY, mismatch.message());
            }
        } else {
            unknownInstances++;
            findings.error(UNKNOWN_ENTITY, mismatch.message());
        }
        for (int i = 1; !cursor.atEnd(); i++) {
            references.checkExistence(cursor, "value " + i);
        }
    }

    private boolean isUserDefined(InstanceType type) {
        for (Part part : type.parts()) {
            if (!part.name().startsWith("!") && dictionary.entity(part.name()) == null) {
                return false;
            }
        }
        return true;
    }

    private Mismatch findMismatch(InstanceType type) {
        Layout layout = store.types().layoutFor(type.parts(), type.complex());
        if (layout == null) {
            return unknownEntity(type);
        }
        List<Part> expected = InstanceTypes.partsOf(layout);
        List<String> names = type.parts().stream().map(Part::name).toList();
        for (Part part : expected) {
            int at = names.indexOf(part.name());
            if (at < 0) {
                return new Mismatch(
                        "entity.records",
                        "a complex instance needs a record for each supertype, but has none for " + part.name());
            } else if (names.lastIndexOf(part.name()) != at) {
                return new Mismatch(
                        "entity.records", "there are two records of " + part.name() + ", but may be only one");
            } else if (type.parts().get(at).size() != part.size()) {
                return wrongCount(layout, part, type.parts().get(at).size());
            }
        }
        throw new IllegalStateException(type.name() + " fits its layout, but has none");
    }

    private Mismatch wrongCount(Layout layout, Part part, int found) {
        List<String> attributes = new ArrayList<>();
        for (Slot slot : layout.slots()) {
            Attribute attribute = slot.attribute();
            if (!layout.complex() || attribute.owner().name().equals(part.name())) {
                attributes.add(slot.name());
            }
        }
        return new Mismatch(
                "attribute.count",
                (layout.complex() ? "the record " + part.name() + " has " : "found ") + Messages.count(found, "value")
                        + ", but expected "
                        + (attributes.isEmpty() ? "none" : part.size() + ": " + String.join(", ", attributes)));
    }

    private Mismatch unknownEntity(InstanceType type) {
        List<String> unknownNames = new ArrayList<>();
        for (Part part : type.parts()) {
            if (dictionary.entity(part.name()) == null) {
                unknownNames.add(Messages.shorten(part.name()));
            }
        }
        boolean suggest = unknownEntities.size() < FindingCollector.MAX_KEPT_PER_CODE && !usesFallbackSchema;
        unknownEntities.addAll(unknownNames);
        List<String> known =
                suggest ? dictionary.entities().stream().map(Entity::name).toList() : List.of();
        return new Mismatch(
                UNKNOWN_ENTITY,
                schemaName() + " has no entity " + ValueDescriptions.joinFirstNames(unknownNames)
                        + ", so such instances are kept as written" + Messages.suggestion(unknownNames.get(0), known));
    }

    private String schemaName() {
        return dictionary.builtIn() ? "the built-in schema" : dictionary.name();
    }
}
