package io.stepstream.internal.schema.catalog;

import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Compares a built-in dictionary with a published one, for the entities and types that both declare. */
final class BuiltInComparison {
    private record Pair(Type ours, Type theirs) {}

    private final Dictionary builtIn;
    private final Dictionary published;
    private final List<Entity> common;
    private final Map<Pair, List<String>> refusals = new HashMap<>();

    BuiltInComparison(Dictionary builtIn, Dictionary published) {
        this.builtIn = builtIn;
        this.published = published;
        this.common = builtIn.entities().stream()
                .filter(entity -> published.entity(entity.name()) != null)
                .toList();
    }

    int commonEntities() {
        return common.size();
    }

    /** Returns the entities for which the same Part 21 record would be read with different names. */
    List<String> layoutDifferences() {
        List<String> differences = new ArrayList<>();
        for (Entity entity : common) {
            String ours = BuiltInSignature.of(builtIn, entity);
            String theirs = BuiltInSignature.of(published, publishedEntity(entity));
            if (!ours.equals(theirs)) {
                differences.add(ours + " is published as " + theirs);
            }
        }
        return differences;
    }

    /** Returns the values that the published schema allows in a slot but the built-in one does not. */
    List<String> refusedValues() {
        List<String> refused = new ArrayList<>();
        for (Entity entity : common) {
            for (Slot ours : builtIn.layout(entity).slots()) {
                Slot theirs = published.layout(publishedEntity(entity)).slot(ours.name());
                if (theirs != null && !ours.derived()) {
                    refusedIn(ours, theirs).forEach(what -> refused.add(entity + "." + ours.name() + ": " + what));
                }
            }
        }
        return refused;
    }

    /**
     * Returns the entities and pairs of entities that the published schema allows for an instance but the built-in one
     * does not.
     */
    List<String> refusedCombinations() {
        List<String> refused = new ArrayList<>();
        for (int i = 0; i < common.size(); i++) {
            Entity first = common.get(i);
            for (Entity second : common.subList(i, common.size())) {
                if (related(publishedEntity(first), publishedEntity(second))
                        && !allows(builtIn, first, second)
                        && allows(published, publishedEntity(first), publishedEntity(second))) {
                    refused.add(first + "+" + second);
                }
            }
        }
        return refused;
    }

    /** Returns the attributes and defined types that are declared differently. The members of selects may differ. */
    List<String> typeDifferences() {
        List<String> others = new ArrayList<>();
        for (Entity entity : common) {
            for (Slot ours : builtIn.layout(entity).slots()) {
                Slot theirs = published.layout(publishedEntity(entity)).slot(ours.name());
                if (theirs != null && !describe(ours).equals(describe(theirs))) {
                    others.add(entity + "." + ours.name());
                }
            }
        }
        for (DefinedType ours : builtIn.types()) {
            DefinedType theirs = published.type(ours.name());
            if (theirs != null && !describe(ours).equals(describe(theirs))) {
                others.add(ours.name());
            }
        }
        return others;
    }

    private static String describe(Slot slot) {
        return (slot.optional() ? "OPTIONAL " : "") + slot.type().describe();
    }

    private static String describe(DefinedType type) {
        if (type.base() instanceof EnumerationType enumeration) {
            return enumeration.items().stream().sorted().toList().toString();
        }
        return type.base() instanceof SelectType ? "SELECT" : type.underlying().describe();
    }

    private Entity publishedEntity(Entity entity) {
        return Objects.requireNonNull(published.entity(entity.name()));
    }

    private static boolean related(Entity first, Entity second) {
        return first.lineage().stream().anyMatch(second::isA);
    }

    private static boolean allows(Dictionary dictionary, Entity first, Entity second) {
        return dictionary.complexLayout(List.of(first, second)).combinationError() == null;
    }

    /** A value matches all published types of its slot, so each of our types needs to cover only one of them. */
    private List<String> refusedIn(Slot ours, Slot theirs) {
        List<String> refused = new ArrayList<>();
        if (theirs.optional() && !ours.optional()) {
            refused.add("$");
        }
        for (Type type : ours.types()) {
            if (theirs.types().stream().noneMatch(other -> refused(type, other).isEmpty())) {
                refused.addAll(refused(type, theirs.type()));
            }
        }
        return refused;
    }

    private List<String> refused(Type ours, Type theirs) {
        Pair pair = new Pair(ours.base(), theirs.base());
        if (!refusals.containsKey(pair)) {
            refusals.put(pair, compare(pair.ours(), pair.theirs()));
        }
        return refusals.get(pair);
    }

    private List<String> compare(Type ours, Type theirs) {
        if (theirs instanceof Entity || theirs instanceof SelectType) {
            List<String> refused = refusedInstances(ours, theirs);
            refused.addAll(refusedTypedValues(ours, theirs));
            return refused;
        }
        if (ours instanceof EnumerationType mine && theirs instanceof EnumerationType other) {
            return other.items().stream().filter(item -> !mine.has(item)).toList();
        }
        if (ours instanceof AggregateType mine && theirs instanceof AggregateType other && covers(mine, other)) {
            return refused(mine.member(), other.member());
        }
        return ours.equals(theirs) ? List.of() : List.of(theirs.describe());
    }

    private static boolean covers(AggregateType ours, AggregateType theirs) {
        return ours.kind() == theirs.kind()
                && ours.minSize() <= theirs.minSize()
                && ours.maxSize() >= theirs.maxSize()
                && (theirs.unique() || !ours.unique())
                && (ours.optionalMembers() || !theirs.optionalMembers());
    }

    private List<String> refusedInstances(Type ours, Type theirs) {
        List<String> refused = new ArrayList<>();
        for (Entity entity : common) {
            if (accepts(theirs, published.layout(publishedEntity(entity))) && !accepts(ours, builtIn.layout(entity))) {
                refused.add(entity.name());
            }
        }
        return refused;
    }

    private static boolean accepts(Type type, Layout layout) {
        return (type instanceof Entity entity && layout.isA(entity))
                || (type instanceof SelectType select && select.accepts(layout));
    }

    private List<String> refusedTypedValues(Type ours, Type theirs) {
        List<String> refused = new ArrayList<>();
        if (theirs instanceof SelectType select) {
            for (DefinedType tag : select.valueTypes()) {
                DefinedType known = ours instanceof SelectType mine ? mine.valueType(tag.name()) : null;
                refused.addAll(known == null ? List.of(tag.name() + "(...)") : refused(known, tag));
            }
        }
        return refused;
    }
}
