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

    /** Takes entities that come after their supertypes. */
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

    /** From the first declaration on; empty if none of the entities has the attribute. */
    List<Attribute> all(Attribute attribute) {
        return byOriginal.getOrDefault(attribute.original(), List.of());
    }

    /** Those that no subtype among the entities redeclares again. */
    List<Attribute> narrowest(Attribute attribute) {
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
        List<Attribute> narrowest = new ArrayList<>();
        for (Attribute declaration : all) {
            if (!overridden.get(declaration.owner().index())) {
                narrowest.add(declaration);
            }
        }
        return narrowest;
    }

    /** The name that the last RENAMED gives it. A redeclaration may still use an earlier one. */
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
