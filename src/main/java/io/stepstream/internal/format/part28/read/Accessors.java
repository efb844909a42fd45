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
 * Lists the child elements that an instance's XML element may have: one for each attribute, in the order in which
 * Part 21 writes the values. Part 28 calls such a child element an accessor.
 */
final class Accessors {
    private final String entityName;
    private final @Nullable Layout layout;
    private final List<String> xmlNames = new ArrayList<>();
    private final List<String> expressNames = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();

    /** Lists the accessors of a simple instance, including the inherited ones. */
    Accessors(Layout layout) {
        this.entityName = layout.name();
        this.layout = layout;
        for (Slot slot : layout.slots()) {
            add(slot.name(), slot.type());
        }
    }

    /** Lists the accessors of one part of a complex instance: only the attributes that the entity itself declares. */
    Accessors(Entity entity) {
        this.entityName = entity.name();
        this.layout = null;
        for (Attribute attribute : entity.explicitAttributes()) {
            add(attribute.name(), attribute.type());
        }
    }

    int size() {
        return xmlNames.size();
    }

    Type type(int index) {
        return types.get(index);
    }

    /** Returns the index of the named accessor, trying {@code expectedIndex} first. Refuses an unknown name. */
    int indexOf(String name, int expectedIndex, XmlInput in) {
        int index =
                expectedIndex < xmlNames.size() && xmlNames.get(expectedIndex).equals(name)
                        ? expectedIndex
                        : xmlNames.indexOf(name);
        if (index >= 0) {
            return index;
        }
        String expressName = XmlNames.toExpress(name);
        Slot slot = layout == null ? null : layout.slot(expressName);
        index = slot == null ? expressNames.indexOf(expressName) : slot.index();
        if (index < 0) {
            String problem = layout == null ? " has no attribute of its own named " : " has no attribute ";
            throw in.refusal(
                    "xml.accessor", entityName + problem + Messages.quote(name) + Messages.suggestion(name, xmlNames));
        }
        return index;
    }

    private void add(String name, Type type) {
        // The XML parser interns its names too, so most comparisons succeed on identity.
        xmlNames.add(XmlNames.toXml(name).intern());
        expressNames.add(name);
        types.add(type);
    }
}
