package io.stepstream.internal.view.pmi.read.tolerance;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DatumReferenceDraft;
import io.stepstream.internal.view.pmi.draft.ModifierValueDraft;
import io.stepstream.internal.view.pmi.read.common.AttributeValues;
import io.stepstream.internal.view.pmi.read.common.CalloutText;
import io.stepstream.internal.view.pmi.read.common.EntryValueReader;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.datum.DatumExtractor;
import io.stepstream.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the datum cells of one feature control frame. A file has them as the compartments of a datum system, or in the
 * older form as numbered datum references. A cell that cannot be read keeps its position, so that a secondary datum is
 * never mistaken for the primary one.
 */
final class DatumSystemReader {
    private static final int MAX_NESTING_DEPTH = 8;

    private final ExtractionContext context;
    private final EntryValueReader reader;

    DatumSystemReader(ExtractionContext context, EntryValueReader reader) {
        this.context = context;
        this.reader = reader;
    }

    /** Returns the cells that an attribute refers to, the primary datum first. */
    List<DatumReferenceDraft> read(InstanceNode owner, String attribute) {
        List<Value> members = AttributeValues.members(owner.value(attribute));
        List<DatumReferenceDraft> cells = new ArrayList<>();
        List<InstanceNode> numbered = new ArrayList<>();
        for (Value member : members) {
            InstanceNode instance = resolve(member, "a datum system of #" + owner.id());
            if (instance != null && instance.isA("datum_reference")) {
                numbered.add(instance);
            } else if (instance != null && instance.isA("datum_system")) {
                if (members.size() > 1) {
                    reader.warn("#" + owner.id() + " has several datum systems, whose cells follow each other here");
                }
                cells.addAll(readCompartments(instance));
            } else {
                cells.add(readCell(instance, new HashSet<>(), 0));
            }
        }
        cells.addAll(readNumberedReferences(numbered));
        if (cells.isEmpty()) {
            reader.warn("the datum system of #" + owner.id() + " is empty");
        }
        return cells;
    }

    /** Renames an older material condition to its AP242 name, so that users need to look for only one name. */
    static String toAp242Modifier(String item) {
        return item.replace("_material_condition", "_material_requirement");
    }

    private List<DatumReferenceDraft> readCompartments(InstanceNode system) {
        context.markUnderstood(system);
        List<DatumReferenceDraft> cells = new ArrayList<>();
        for (Value member : AttributeValues.members(system.value("constituents"))) {
            cells.add(readCell(resolve(member, "a compartment of #" + system.id()), new HashSet<>(), 0));
        }
        return cells;
    }

    private List<DatumReferenceDraft> readNumberedReferences(List<InstanceNode> references) {
        references.sort(Comparator.comparing(
                (InstanceNode reference) -> reference.number("precedence"),
                Comparator.nullsLast(Comparator.naturalOrder())));
        List<DatumReferenceDraft> cells = new ArrayList<>();
        for (InstanceNode reference : references) {
            context.markUnderstood(reference);
            BigDecimal precedence = reference.number("precedence");
            if (precedence == null || precedence.compareTo(BigDecimal.valueOf(cells.size() + 1L)) != 0) {
                reader.warn("the precedences of the datum references do not count 1, 2, 3, so their order is unsure");
            }
            DatumReferenceDraft cell = new DatumReferenceDraft();
            setDatum(cell, resolve(reference.value("referenced_datum"), "the datum of #" + reference.id()));
            addModifiers(cell, reference, "modifier");
            cell.text = FrameFormatter.formatDatumCell(cell);
            cells.add(cell);
        }
        return cells;
    }

    private DatumReferenceDraft readCell(@Nullable InstanceNode instance, Set<InstanceNode> seen, int depth) {
        DatumReferenceDraft cell = new DatumReferenceDraft();
        if (instance == null || !instance.isA("general_datum_reference")) {
            setDatum(cell, instance);
        } else if (depth > MAX_NESTING_DEPTH || !seen.add(instance)) {
            reader.warn("datum reference #" + instance.id() + " is repeated in its common datum, or nested too deep");
        } else {
            context.markUnderstood(instance);
            readBase(cell, instance, seen, depth);
            addModifiers(cell, instance, "modifiers");
        }
        cell.text = FrameFormatter.formatDatumCell(cell);
        return cell;
    }

    private void readBase(DatumReferenceDraft cell, InstanceNode reference, Set<InstanceNode> seen, int depth) {
        String role = "the datum of #" + reference.id();
        Value base = reference.value("base");
        List<Value> members = AttributeValues.members(base);
        InstanceNode single = reference.reference("base");
        if (members.isEmpty() || (single != null && !single.isA("general_datum_reference"))) {
            setDatum(cell, resolve(base, role));
            return;
        }
        for (Value member : members) {
            cell.elements.add(readCell(resolve(member, role), seen, depth + 1));
        }
        if (cell.elements.stream().anyMatch(element -> element.label != null)) {
            cell.label = cell.elements.stream()
                    .map(element -> Objects.requireNonNullElse(element.label, CalloutText.UNKNOWN))
                    .collect(Collectors.joining("-"));
        }
    }

    private void setDatum(DatumReferenceDraft cell, @Nullable InstanceNode datum) {
        if (datum == null) {
            return;
        }
        if (!datum.isA("datum")) {
            reader.warn(datum + " stands where a datum is needed");
            return;
        }
        cell.datum = datum.id();
        cell.label = DatumExtractor.label(datum);
        if (cell.label == null) {
            reader.warn("datum #" + datum.id() + " has no letter");
        }
        for (InstanceNode component : DatumExtractor.components(datum)) {
            DatumReferenceDraft element = new DatumReferenceDraft();
            element.datum = component.id();
            element.label = DatumExtractor.label(component);
            element.text = FrameFormatter.formatDatumCell(element);
            cell.elements.add(element);
        }
    }

    private void addModifiers(DatumReferenceDraft cell, InstanceNode reference, String attribute) {
        for (Value member : AttributeValues.members(reference.value(attribute))) {
            if (member instanceof Value.Enumeration item) {
                cell.modifiers.add(toAp242Modifier(item.item()));
                continue;
            }
            InstanceNode valued = resolve(member, "a modifier of #" + reference.id());
            String type = valued == null ? null : valued.enumerationItem("modifier_type");
            if (valued != null && type != null) {
                context.markUnderstood(valued);
                ModifierValueDraft value = new ModifierValueDraft();
                value.modifier = type;
                value.value = reader.readLength(valued, "modifier_value");
                cell.modifiers.add(type);
                cell.modifierValues.add(value);
            } else if (valued != null) {
                reader.warn(valued + " names no modifier of a datum reference");
            }
        }
    }

    private @Nullable InstanceNode resolve(Value value, String role) {
        InstanceNode instance =
                value instanceof Value.Reference reference ? context.graph().get(reference.id()) : null;
        if (instance == null) {
            reader.warn(role + " " + AttributeValues.describeMissingTarget(value));
        } else if (!instance.matchesEntity()) {
            reader.warn(role + " is " + instance + ", which does not fit the schema");
            return null;
        }
        return instance;
    }
}
