package io.stepstream.internal.format.part28.xsd;

import io.stepstream.internal.format.part28.binding.XmlBinding;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ExpectedTypes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Builds the XSD model groups that list which elements are allowed in one place. Each group lists all its elements
 * directly, because libxml2 takes cubic time to compile a repeated choice that contains further choices or a
 * substitution group. Types that allow the same elements share one group.
 */
final class XsdChoices {
    static final List<String> BARE_NUMBERS = List.of("s:integer", "s:real");

    private final Map<Set<String>, String> names = new HashMap<>();
    private final Map<String, String> definitions = new TreeMap<>();

    Collection<String> definitions() {
        return definitions.values();
    }

    /** Returns the qualified name of the group of these elements. A new group is named after {@code stem}. */
    String group(String stem, Set<String> elements) {
        String name = names.computeIfAbsent(elements, unused -> stem + "-group");
        definitions.computeIfAbsent(
                name,
                unused -> "<xs:group name=\"" + name + "\"><xs:choice>" + refs(elements) + "</xs:choice></xs:group>");
        return "t:" + name;
    }

    /** Returns the elements for a value whose type is an entity or a select. */
    static Set<String> elementsOf(Type type) {
        SelectType select = type.base() instanceof SelectType base ? base : null;
        Set<String> elements = instancesOf(select == null ? List.of((Entity) type.base()) : select.entities());
        elements.add("s:reference");
        for (DefinedType value : select == null ? List.<DefinedType>of() : select.valueTypes()) {
            elements.add(XmlBinding.prefixedWrapperName(value));
        }
        if (select != null && ExpectedTypes.acceptsUntypedNumber(select)) {
            elements.addAll(BARE_NUMBERS);
        }
        return elements;
    }

    /** Returns the elements for instances of the entities and their subtypes. */
    static Set<String> instancesOf(Collection<Entity> entities) {
        Set<String> elements = new TreeSet<>(List.of("exp:complexEntity"));
        addWithSubtypes(entities, new HashSet<>(), elements);
        return elements;
    }

    static String refs(Collection<String> elements) {
        StringBuilder out = new StringBuilder();
        for (String element : elements) {
            out.append("<xs:element ref=\"").append(element).append("\"/>");
        }
        return out.toString();
    }

    private static void addWithSubtypes(Collection<Entity> entities, Set<Entity> seen, Set<String> elements) {
        for (Entity entity : entities) {
            if (seen.add(entity)) {
                if (!entity.isAbstract()) {
                    elements.add("t:" + XmlBinding.nameStem(entity));
                }
                addWithSubtypes(entity.subtypes(), seen, elements);
            }
        }
    }
}
