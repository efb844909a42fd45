package io.stepstream.internal.check.interpreter.value;

import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type of an instance at run time, shared by all instances of one layout. Instances that the dictionary does not
 * describe have a runtime type without a layout.
 */
public final class RuntimeType {
    /**
     * How to read an attribute of this type.
     *
     * @param declaration the declaration that applies, which may be a subtype's redeclaration
     * @param slot the index of the attribute's slot, or -1 if it has none
     */
    public record Access(Attribute declaration, int slot) {}

    public final int index;
    public final @Nullable Layout layout;
    public final List<Slot> slots;

    /** The cached result of TYPEOF, or null before its first use. */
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

    /** Returns how to read the attribute, or null if no entity of this type has it. */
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
