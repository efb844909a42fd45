package io.stepstream.internal.schema.dictionary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The list of slots, one for each explicit attribute, that an instance of one entity or of a combination of entities
 * has. A dictionary has only one object for each layout, so layouts are compared by identity.
 */
public final class Layout {
    /** Part 21 sorts names in upper case, where '_' comes after the letters and not before them. */
    private static final Comparator<Entity> RECORD_ORDER = new Comparator<>() {
        @Override
        public int compare(Entity a, Entity b) {
            return a.name().toUpperCase(Locale.ROOT).compareTo(b.name().toUpperCase(Locale.ROOT));
        }
    };

    private final BitSet entityIndexes;
    private final boolean complex;
    private final List<Entity> entities;
    private final List<Entity> leaves;
    private final String name;
    private final AttributeDeclarations declarations;
    private final List<Slot> slots;
    private final Map<String, Slot> slotsByName;
    private final @Nullable String combinationError;

    /**
     * Creates a layout. {@code entityIndexes} holds the indexes in {@code dictionary} of the entities and of all their
     * supertypes.
     */
    Layout(BitSet entityIndexes, boolean complex, List<Entity> dictionary) {
        this.entityIndexes = entityIndexes;
        this.complex = complex;
        List<Entity> members = new ArrayList<>();
        for (int i = entityIndexes.nextSetBit(0); i >= 0; i = entityIndexes.nextSetBit(i + 1)) {
            members.add(dictionary.get(i));
        }
        leaves = leavesOf(members);
        name = nameOf(leaves);
        members.sort(RECORD_ORDER);
        entities = List.copyOf(members);
        List<Entity> inherited = supertypesFirst(leaves);
        declarations = new AttributeDeclarations(inherited);
        slots = slotsOf(complex ? entities : inherited, declarations);
        slotsByName = indexByName(slots, declarations);
        combinationError = CombinationCheck.findError(entities, leaves, entityIndexes);
    }

    private static List<Entity> leavesOf(List<Entity> members) {
        Set<Entity> leaves = new LinkedHashSet<>(members);
        for (Entity member : members) {
            for (Entity supertype : member.supertypes()) {
                leaves.remove(supertype);
            }
        }
        return List.copyOf(leaves);
    }

    private static String nameOf(List<Entity> leaves) {
        List<String> names = new ArrayList<>();
        for (Entity leaf : leaves) {
            names.add(leaf.name());
        }
        return String.join("+", names);
    }

    private static List<Entity> supertypesFirst(List<Entity> leaves) {
        Set<Entity> all = new LinkedHashSet<>();
        for (Entity leaf : leaves) {
            all.addAll(leaf.lineage());
        }
        return List.copyOf(all);
    }

    private static List<Slot> slotsOf(List<Entity> inOrder, AttributeDeclarations declarations) {
        List<Attribute> attributes = new ArrayList<>();
        for (Entity entity : inOrder) {
            attributes.addAll(entity.explicitAttributes());
        }
        Set<String> names = new HashSet<>();
        Set<String> shared = new HashSet<>();
        for (Attribute attribute : attributes) {
            if (!names.add(declarations.name(attribute))) {
                shared.add(declarations.name(attribute));
            }
        }
        List<Slot> slots = new ArrayList<>();
        for (Attribute attribute : attributes) {
            String name = declarations.name(attribute);
            String unambiguous = shared.contains(name) ? attribute.qualifiedName() : name;
            slots.add(new Slot(slots.size(), unambiguous, declarations.mostSpecific(attribute)));
        }
        return List.copyOf(slots);
    }

    private static Map<String, Slot> indexByName(List<Slot> slots, AttributeDeclarations declarations) {
        Map<String, Slot> byName = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Slot slot : slots) {
            for (Attribute declaration : declarations.all(slot.attribute())) {
                Slot other = byName.put(declaration.name(), slot);
                if (other != null && other != slot) {
                    ambiguous.add(declaration.name());
                }
            }
        }
        byName.keySet().removeAll(ambiguous);
        for (Slot slot : slots) {
            byName.put(slot.name(), slot);
        }
        return byName;
    }

    /**
     * Returns the names of the {@link #leaves}, joined by '+': {@code cartesian_point}, {@code length_unit+si_unit}.
     */
    public String name() {
        return name;
    }

    /** Returns whether Part 21 writes the instance as a list of records, one for each entity (the external mapping). */
    public boolean complex() {
        return complex;
    }

    /** Returns the entities that have no subtype in this layout, sorted by name. */
    public List<Entity> leaves() {
        return leaves;
    }

    /** Returns the leaves and all their supertypes, in the order of the records of a complex instance. */
    public List<Entity> entities() {
        return entities;
    }

    /** Returns the slots in the order in which Part 21 writes their values. */
    public List<Slot> slots() {
        return slots;
    }

    /** Finds a slot by its name, by {@code entity.name}, or by its name before RENAMED if that is unambiguous. */
    public @Nullable Slot slot(String slotName) {
        Slot slot = slotsByName.get(slotName);
        int dot = slot == null ? slotName.indexOf('.') : -1;
        if (dot < 0) {
            return slot;
        }
        for (Entity entity : entities) {
            if (entity.name().length() == dot && slotName.startsWith(entity.name())) {
                Attribute attribute = entity.attribute(slotName.substring(dot + 1));
                return attribute == null ? null : slot(attribute);
            }
        }
        return null;
    }

    /** Finds the slot of an explicit attribute, given any of the attribute's declarations. */
    public @Nullable Slot slot(Attribute attribute) {
        for (Slot slot : slots) {
            if (slot.attribute() == attribute.original()) {
                return slot;
            }
        }
        return null;
    }

    /**
     * Returns the declarations of an attribute of any kind that apply in this layout. Normally there is one. There are
     * several if sibling entities both redeclare the attribute, and none if no entity here has it.
     */
    public List<Attribute> declarationsOf(Attribute attribute) {
        return Collections.unmodifiableList(declarations.mostSpecific(attribute));
    }

    public boolean isA(Entity entity) {
        return entityIndexes.get(entity.index());
    }

    /** Returns why the schema forbids an instance of exactly these entities, or null if it allows one. */
    public @Nullable String combinationError() {
        return combinationError;
    }

    boolean hasAny(BitSet indexes) {
        return entityIndexes.intersects(indexes);
    }

    @Override
    public String toString() {
        return name;
    }
}
