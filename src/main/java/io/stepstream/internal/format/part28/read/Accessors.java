package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The accessors that an entity's element may have, in Part 21's order. An accessor is Part 28's term for the element of
 * one attribute.
 */
final class Accessors {
    private final String owner;
    private final @Nullable Layout layout;
    private final List<String> names = new ArrayList<>();
    private final List<String> identifiers = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();

    /** Lists the accessors of a simple instance, including the inherited ones. */
    Accessors(Layout layout) {
        this.owner = layout.name();
        this.layout = layout;
        for (Slot slot : layout.slots()) {
            add(slot.name(), slot.type());
        }
    }

    /** Lists the accessors of one part of a complex instance: only the attributes that the entity itself declares. */
    Accessors(Entity entity) {
        this.owner = entity.name();
        this.layout = null;
        for (Attribute attribute : entity.explicitAttributes()) {
            add(attribute.name(), attribute.type());
        }
    }

    int size() {
        return names.size();
    }

    Type type(int index) {
        return types.get(index);
    }

    /** Returns the index of the named accessor, trying {@code expectedIndex} first. Refuses an unknown name. */
    int indexOf(String name, int expectedIndex, XmlInput in) {
        int index = expectedIndex < names.size() && names.get(expectedIndex).equals(name)
                ? expectedIndex
                : names.indexOf(name);
        if (index >= 0) {
            return index;
        }
        String identifier = XmlNames.toExpress(name);
        Slot slot = layout == null ? null : layout.slot(identifier);
        index = slot == null ? identifiers.indexOf(identifier) : slot.index();
        if (index < 0) {
            String which = layout == null ? " has no attribute of its own named " : " has no attribute ";
            throw in.refusal("xml.accessor", owner + which + Messages.quote(name) + Messages.suggestion(name, names));
        }
        return index;
    }

    private void add(String name, Type type) {
        // The XML parser interns its names too, so most comparisons succeed on identity.
        names.add(XmlNames.toXml(name).intern());
        identifiers.add(name);
        types.add(type);
    }
}
