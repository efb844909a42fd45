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

/** One instance of a document. Immutable, and good after the document is closed. */
public final class EntityInstance {
    private final Instance instance;
    private final Dictionary dictionary;

    EntityInstance(Instance instance, InstanceTypes types) {
        this.instance = instance;
        this.dictionary = types.dictionary();
    }

    /** Returns its number: 12 for {@code #12}. */
    public long id() {
        return instance.id();
    }

    /** Returns its type as JSON has it: {@code cartesian_point}, or {@code length_unit+si_unit} for a complex one. */
    public String type() {
        return instance.type().name();
    }

    /** Returns whether it is an instance of this entity, or of a subtype. */
    public boolean isA(String entity) {
        return instance.type().isA(ValueSyntax.lowerCase(entity), dictionary);
    }

    /** Returns its values by attribute, in order; none if the schema does not know it or it does not fit. */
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

    /** Returns its values by position, as Part 21 has them, one record after another. */
    public List<Value> parameters() {
        return Collections.unmodifiableList(instance.values());
    }

    /** Returns the line of the input on which it starts. */
    public long line() {
        return instance.position().line();
    }

    @Override
    public String toString() {
        return "#" + id() + " " + type();
    }
}
