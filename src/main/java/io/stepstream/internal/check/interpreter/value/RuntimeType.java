package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the instances of one layout share. Those that the dictionary does not know have a shape without a layout. */
public final class RuntimeType {
    /** How an attribute is read here: by the declaration in force, and for an explicit one from its slot. */
    public record Access(Attribute declaration, int slot) {}

    public final int index;
    public final @Nullable Layout layout;
    public final List<Slot> slots;

    /** Made at first use. */
    @Nullable
    AggregateValue typeNames;

    private final Map<Attribute, Access> accesses = new HashMap<>();

    public RuntimeType(int index, @Nullable Layout layout) {
        this.index = index;
        this.layout = layout;
        this.slots = layout == null ? List.of() : layout.slots();
    }

    public List<Entity> entities() {
        return layout == null ? List.of() : layout.entities();
    }

    public boolean isA(Entity entity) {
        return layout != null && layout.isA(entity);
    }

    /** Null if no entity here has the attribute. */
    public @Nullable Access access(Attribute attribute) {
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

    public @Nullable Access access(String name) {
        for (Entity leaf : layout == null ? List.<Entity>of() : layout.leaves()) {
            Attribute attribute = leaf.attribute(name);
            if (attribute != null) {
                return access(attribute);
            }
        }
        return null;
    }
}
