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

/** The children that an entity's element may have, in the order of their values. */
final class Accessors {
    private final String owner;
    private final @Nullable Layout layout;
    private final List<String> names = new ArrayList<>();
    private final List<String> identifiers = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();

    /** Those of a simple instance. */
    Accessors(Layout layout) {
        this.owner = layout.name();
        this.layout = layout;
        for (Slot slot : layout.slots()) {
            add(slot.name(), slot.type());
        }
    }

    /** Those of one part of a complex instance. */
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

    /** The index of an accessor of the current element, which is most often the likely one. */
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
        // The parser interns its names too, so most comparisons end at the identity.
        names.add(XmlNames.toXml(name).intern());
        identifiers.add(name);
        types.add(type);
    }
}
