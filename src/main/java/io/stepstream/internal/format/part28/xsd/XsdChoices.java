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
 * The elements that may stand in one place, as model groups. Each group lists them all itself: where a repeated choice
 * holds further choices or a substitution group, libxml2 takes cubic time to compile it. Types that admit the same
 * elements share the group of the first.
 */
final class XsdChoices {
    static final List<String> BARE_NUMBERS = List.of("s:integer", "s:real");

    private final Map<Set<String>, String> names = new HashMap<>();
    private final Map<String, String> definitions = new TreeMap<>();

    Collection<String> definitions() {
        return definitions.values();
    }

    /** The qualified name of a group of these elements. It has the stem given, unless there is one already. */
    String group(String stem, Set<String> elements) {
        String name = names.computeIfAbsent(elements, unused -> stem + "-group");
        definitions.computeIfAbsent(
                name,
                unused -> "<xs:group name=\"" + name + "\"><xs:choice>" + refs(elements) + "</xs:choice></xs:group>");
        return "t:" + name;
    }

    /** The elements for a value whose type is an entity or a select. */
    static Set<String> elementsOf(Type type) {
        SelectType select = type.base() instanceof SelectType base ? base : null;
        Set<String> elements = instancesOf(select == null ? List.of((Entity) type.base()) : select.entities());
        elements.add("s:reference");
        for (DefinedType value : select == null ? List.<DefinedType>of() : select.valueTypes()) {
            elements.add(XmlBinding.prefixedWrapperName(value));
        }
        if (select != null && ExpectedTypes.takesBareNumber(select)) {
            elements.addAll(BARE_NUMBERS);
        }
        return elements;
    }

    /** The elements for instances of the entities and their subtypes. */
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
