package io.stepstream.rules;

import io.stepstream.schema.Attribute;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Layout;
import io.stepstream.schema.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the instances of one layout share. Those that the dictionary does not know have a shape without a layout. */
final class Shape {
    /** How an attribute is read here: by the declaration in force, and for an explicit one from its slot. */
    record Access(Attribute declaration, int slot) {}

    final int index;
    final @Nullable Layout layout;
    final List<Slot> slots;

    /** Made at first use. */
    @Nullable
    Aggregate typeNames;

    private final Map<Attribute, Access> accesses = new HashMap<>();

    Shape(int index, @Nullable Layout layout) {
        this.index = index;
        this.layout = layout;
        this.slots = layout == null ? List.of() : layout.slots();
    }

    List<Entity> entities() {
        return layout == null ? List.of() : layout.entities();
    }

    boolean isA(Entity entity) {
        return layout != null && layout.isA(entity);
    }

    /** Null if no entity here has the attribute. */
    @Nullable
    Access access(Attribute attribute) {
        Access access = accesses.get(attribute);
        if (access != null || layout == null || !layout.isA(attribute.original().owner())) {
            return access;
        }
        Attribute inForce = attribute.original();
        for (Attribute declaration : layout.declarationsOf(attribute.original())) {
            if (!inForce.isRedeclaration() || declaration.kind() == Attribute.Kind.DERIVED) {
                inForce = declaration;
            }
        }
        Slot slot = layout.slot(attribute);
        access = new Access(inForce, slot == null ? -1 : slot.index());
        accesses.put(attribute, access);
        return access;
    }

    @Nullable
    Access access(String name) {
        for (Entity leaf : layout == null ? List.<Entity>of() : layout.leaves()) {
            Attribute attribute = leaf.attribute(name);
            if (attribute != null) {
                return access(attribute);
            }
        }
        return null;
    }
}
