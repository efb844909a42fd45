package io.stepstream.internal.format.part28.write;

import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.InstanceType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Caches the encoded XML tags of each instance type in a document. */
final class InstanceTags {
    /** The element of one attribute, and the type that decides how its value is written. */
    record Accessor(EncodedTag tag, Type type, boolean derived) {}

    /** The element that holds one entity's own attributes within a complex instance. */
    record Part(EncodedTag tag, List<Accessor> accessors) {}

    /** The tags of an instance type that is written with the names of its attributes. */
    static final class TypeMarkup {
        final Layout layout;
        /** The start of an instance, up to its number. */
        final byte[] open;
        /** The start of a reference to one, up to its number. */
        final byte[] reference;

        final byte[] close;
        /** The accessors of a simple instance; empty for a complex one. */
        final List<Accessor> accessors = new ArrayList<>();
        /** The parts of a complex instance; empty for a simple one. */
        final List<Part> parts = new ArrayList<>();

        private TypeMarkup(Layout layout) {
            String name = layout.complex() ? "exp:complexEntity" : "t:" + XmlNames.toXml(layout.name());
            this.layout = layout;
            this.open = EncodedTag.bytes("<" + name + entitiesAttribute(layout) + " id=\"i");
            this.reference = EncodedTag.bytes("<" + name + " ref=\"i");
            this.close = EncodedTag.bytes("</" + name + ">\n");
            if (layout.complex()) {
                addParts();
            } else {
                for (Slot slot : layout.slots()) {
                    accessors.add(accessor(slot.name(), slot.type(), slot));
                }
            }
        }

        /**
         * Adds a part for each entity. A part uses the attributes as its entity declares them, ignoring redeclarations,
         * so that it can be read before the other parts are known.
         */
        private void addParts() {
            int first = 0;
            for (Entity entity : layout.entities()) {
                List<Accessor> own = new ArrayList<>();
                int end = first + entity.explicitAttributes().size();
                for (Slot slot : layout.slots().subList(first, end)) {
                    own.add(accessor(slot.attribute().name(), slot.attribute().type(), slot));
                }
                parts.add(new Part(new EncodedTag("t:" + XmlNames.toXml(entity.name())), own));
                first = end;
            }
        }

        private static Accessor accessor(String name, Type type, Slot slot) {
            return new Accessor(new EncodedTag(XmlNames.toXml(name)), type, slot.derived());
        }

        private static String entitiesAttribute(Layout layout) {
            StringJoiner names = new StringJoiner(" ", " entities=\"", "\"");
            for (Entity leaf : layout.leaves()) {
                names.add(leaf.name());
            }
            return layout.complex() ? names.toString() : "";
        }
    }

    private @Nullable TypeMarkup[] byIndex = new TypeMarkup[64];

    /**
     * Returns the markup, or null if the XSD has no element for the type: its entity is unknown or abstract, or its
     * values do not match its entity.
     */
    @Nullable
    TypeMarkup of(InstanceType type) {
        int index = type.index();
        if (index >= byIndex.length) {
            byIndex = Arrays.copyOf(byIndex, 2 * index);
        }
        Layout layout = type.layout();
        if (byIndex[index] == null
                && layout != null
                && (layout.complex() || !layout.leaves().get(0).isAbstract())) {
            byIndex[index] = new TypeMarkup(layout);
        }
        return byIndex[index];
    }
}
