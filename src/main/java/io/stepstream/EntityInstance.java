package io.stepstream;

import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One numbered instance in a document, such as {@code #12=CARTESIAN_POINT('',(0.,0.,0.))}. It is immutable, and stays
 * usable after the document is closed.
 */
public final class EntityInstance {
    private final Instance instance;
    private final Dictionary dictionary;

    EntityInstance(Instance instance, InstanceTypes types) {
        this.instance = instance;
        this.dictionary = types.dictionary();
    }

    /** Returns the instance's number: 12 for {@code #12}. */
    public long id() {
        return instance.id();
    }

    /**
     * Returns the type's name as the JSON format writes it, such as {@code cartesian_point}. A complex instance, which
     * combines several entities, has a name such as {@code length_unit+si_unit}.
     */
    public String type() {
        return instance.type().name();
    }

    /** Returns whether this is an instance of the named entity or of one of its subtypes. Case is ignored. */
    public boolean isA(String entity) {
        return instance.type().isA(ValueSyntax.lowerCase(entity), dictionary);
    }

    /**
     * Returns the values by attribute name, in order. The map is empty if the schema does not declare the entity, or
     * the instance does not match its entity. {@link #parameters} works in those cases too.
     */
    public Map<String, Value> attributes() {
        Map<String, Value> attributes = new LinkedHashMap<>();
        Layout layout = instance.type().layout();
        if (layout != null) {
            List<Value> values = instance.values();
            for (Slot slot : layout.slots()) {
                attributes.put(slot.name(), values.get(slot.index()));
            }
        }
        return Collections.unmodifiableMap(attributes);
    }

    /**
     * Returns the values by position, as Part 21 lists them. For a complex instance, the values of its entities follow
     * one another.
     */
    public List<Value> parameters() {
        return Collections.unmodifiableList(instance.values());
    }

    /** Returns the line of the input on which the instance starts, counted from 1. */
    public long line() {
        return instance.position().line();
    }

    @Override
    public String toString() {
        return "#" + id() + " " + type();
    }
}
