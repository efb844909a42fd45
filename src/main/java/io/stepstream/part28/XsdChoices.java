package io.stepstream.part28;

import io.stepstream.schema.DefinedType;
import io.stepstream.schema.Entity;
import io.stepstream.schema.SelectType;
import io.stepstream.schema.Type;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The elements that may stand for an entity or a select, as model groups. An element must not be in a choice twice,
 * which multiple inheritance would bring about: so a family's group is used whole only where none of it is there yet.
 */
final class XsdChoices {
    static final String BARE_NUMBERS = element("s:integer") + element("s:real");

    private final Map<String, String> groups = new TreeMap<>();
    private final Map<Entity, BitSet> families = new HashMap<>();

    static String element(String name) {
        return "<xs:element ref=\"" + name + "\"/>";
    }

    Collection<String> definitions() {
        return groups.values();
    }

    /** The alternatives of a choice, for a type whose base is an entity or a select. */
    String of(Type type) {
        String untyped = "<xs:group ref=\"s:untyped\"/>";
        if (type.base() instanceof Entity entity) {
            return family(entity) + untyped;
        }
        String name = Binding.stem(type) + "-group";
        if (!groups.containsKey(name)) {
            define(name, alternatives((SelectType) type.base()));
        }
        return group(name) + untyped;
    }

    private String alternatives(SelectType select) {
        StringBuilder out = new StringBuilder();
        cover(select.entities(), new BitSet(), out);
        boolean numbers = false;
        for (DefinedType type : select.valueTypes()) {
            out.append(element(Binding.prefixedWrapper(type)));
            numbers |= Binding.isNumber(type);
        }
        return out.append(numbers ? BARE_NUMBERS : "").toString();
    }

    /** An entity and all its subtypes. */
    private String family(Entity entity) {
        if (entity.subtypes().isEmpty()) {
            return own(entity);
        }
        String name = Binding.stem(entity) + "-group";
        if (!groups.containsKey(name)) {
            StringBuilder out = new StringBuilder(own(entity));
            cover(entity.subtypes(), new BitSet(), out);
            define(name, out.toString());
        }
        return group(name);
    }

    /** Adds the entities and their subtypes, but for those that are covered already. */
    private void cover(List<Entity> entities, BitSet covered, StringBuilder out) {
        for (Entity entity : entities) {
            BitSet members = membersOf(entity);
            if (!members.intersects(covered)) {
                out.append(family(entity));
                covered.or(members);
            } else if (!covered.get(entity.index())) {
                out.append(own(entity));
                covered.set(entity.index());
                cover(entity.subtypes(), covered, out);
            }
        }
    }

    private BitSet membersOf(Entity entity) {
        BitSet members = families.get(entity);
        if (members == null) {
            members = new BitSet();
            members.set(entity.index());
            for (Entity subtype : entity.subtypes()) {
                members.or(membersOf(subtype));
            }
            families.put(entity, members);
        }
        return members;
    }

    private void define(String name, String alternatives) {
        groups.put(name, "<xs:group name=\"" + name + "\"><xs:choice>" + alternatives + "</xs:choice></xs:group>");
    }

    private static String own(Entity entity) {
        return entity.isAbstract() ? "" : element("t:" + Binding.stem(entity));
    }

    private static String group(String name) {
        return "<xs:group ref=\"t:" + name + "\"/>";
    }
}
