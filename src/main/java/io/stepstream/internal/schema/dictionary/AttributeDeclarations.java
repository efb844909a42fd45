package io.stepstream.internal.schema.dictionary;

import io.stepstream.internal.express.AttributeSyntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The attribute declarations of some entities, grouped by the attribute that they declare or redeclare. */
final class AttributeDeclarations {
    private final Map<Attribute, List<Attribute>> byOriginal = new HashMap<>();

    /** Groups the declarations of these entities. Each entity must come after its supertypes in the list. */
    AttributeDeclarations(List<Entity> entities) {
        for (Entity entity : entities) {
            for (Attribute attribute : entity.attributes()) {
                List<Attribute> all = byOriginal.get(attribute.original());
                if (all == null) {
                    all = new ArrayList<>(1);
                    byOriginal.put(attribute.original(), all);
                }
                all.add(attribute);
            }
        }
    }

    /** Returns all declarations of the attribute, starting with the first. The list is empty if no entity has it. */
    List<Attribute> all(Attribute attribute) {
        return byOriginal.getOrDefault(attribute.original(), List.of());
    }

    /** Returns the declarations of the attribute that no subtype among the entities redeclares. */
    List<Attribute> mostSpecific(Attribute attribute) {
        List<Attribute> all = all(attribute);
        if (all.size() < 2) {
            return all;
        }
        BitSet overridden = new BitSet();
        for (Attribute declaration : all) {
            for (Entity supertype : declaration.owner().supertypes()) {
                overridden.or(supertype.lineageIndexes());
            }
        }
        List<Attribute> mostSpecific = new ArrayList<>();
        for (Attribute declaration : all) {
            if (!overridden.get(declaration.owner().index())) {
                mostSpecific.add(declaration);
            }
        }
        return mostSpecific;
    }

    /** Returns the name that the last RENAMED gives to the attribute. A redeclaration may still use an earlier name. */
    String name(Attribute attribute) {
        String name = attribute.original().name();
        for (Attribute declaration : all(attribute)) {
            AttributeSyntax.Reference inherited = declaration.syntax().redeclares();
            if (inherited != null && !inherited.attribute().text().equals(declaration.name())) {
                name = declaration.name();
            }
        }
        return name;
    }
}
