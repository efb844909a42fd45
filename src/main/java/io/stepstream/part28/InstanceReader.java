package io.stepstream.part28;

import io.stepstream.diagnostic.Limit;
import io.stepstream.diagnostic.Limits;
import io.stepstream.diagnostic.Position;
import io.stepstream.model.Instance;
import io.stepstream.model.InstanceType;
import io.stepstream.model.InstanceTypes;
import io.stepstream.model.Reading;
import io.stepstream.model.ValueBuffer;
import io.stepstream.model.ValueCursor;
import io.stepstream.schema.Entity;
import io.stepstream.schema.Layout;
import io.stepstream.schema.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;

/** Reads the element of one instance, and puts its values into Part 21's order. */
final class InstanceReader {
    private static final int ABSENT = -1;

    /** What follows from the element of a simple instance. */
    private record Simple(Layout layout, InstanceType type, Accessors accessors) {}

    private final XmlInput in;
    private final InstanceTypes types;
    private final Limits limits;
    private final Vocabulary vocabulary;
    private final ValueReader values;
    private final KeptReader kept;
    /** The values as they come. */
    private final ValueBuffer read;

    private final ValueBuffer ordered;
    private final ValueCursor cursor = new ValueCursor();
    private final Map<Entity, Simple> simpleTypes = new HashMap<>();
    private final Map<Entity, Accessors> partAccessors = new HashMap<>();

    InstanceReader(XmlInput in, String target, InstanceTypes types, Reading reading) {
        this.in = in;
        this.types = types;
        this.limits = reading.limits();
        this.vocabulary = new Vocabulary(in, target, types.dictionary());
        this.read = new ValueBuffer(limits);
        this.ordered = new ValueBuffer(limits);
        this.values = new ValueReader(in, vocabulary, read, reading.findings());
        this.kept = new KeptReader(in, read);
    }

    /** Reads the current element, whose id has been taken. */
    Instance read(long id, int section) throws XMLStreamException {
        Position at = in.position();
        read.clear();
        ordered.clear();
        values.begin(id);
        if (in.is(Names.OWN, "instance")) {
            return new Instance(id, byPosition(), read, section, at);
        } else if (vocabulary.atComplexInstance()) {
            return new Instance(id, complex(), ordered, section, at);
        }
        Simple simple = simple(vocabulary.entity());
        int[] starts = accessors(simple.accessors());
        if (isWholeAndInOrder(starts)) {
            return new Instance(id, simple.type(), read, section, at);
        }
        putInOrder(starts, simple.layout().slots(), 0);
        return new Instance(id, simple.type(), ordered, section, at);
    }

    private Simple simple(Entity entity) {
        Simple simple = simpleTypes.get(entity);
        if (simple == null) {
            Layout layout = types.dictionary().layout(entity);
            simple = new Simple(layout, types.of(layout), new Accessors(entity, layout));
            simpleTypes.put(entity, simple);
        }
        return simple;
    }

    private InstanceType complex() throws XMLStreamException {
        String leaves = in.attribute(Names.NONE, "entities");
        List<Entity> entities = new ArrayList<>();
        for (StringTokenizer names = new StringTokenizer(leaves == null ? "" : leaves); names.hasMoreTokens(); ) {
            entities.add(vocabulary.entity(names.nextToken()));
        }
        Map<Entity, int[]> parts = new HashMap<>();
        in.child("an element for each of its entities");
        do {
            Entity entity = vocabulary.entity();
            if (parts.containsKey(entity)) {
                throw in.refusal("xml.element", "the complex instance has " + in.tag() + " twice");
            }
            entities.add(entity);
            parts.put(entity, accessors(ownAccessors(entity)));
        } while (in.nextChild());

        Layout layout = types.dictionary().complexLayout(entities);
        int first = 0;
        for (Entity entity : layout.entities()) {
            int[] starts = parts.get(entity);
            starts = starts == null ? allAbsent(entity.explicitAttributes().size()) : starts;
            putInOrder(starts, layout.slots(), first);
            first += starts.length;
        }
        return types.of(layout);
    }

    private Accessors ownAccessors(Entity entity) {
        Accessors accessors = partAccessors.get(entity);
        if (accessors == null) {
            accessors = new Accessors(entity);
            partAccessors.put(entity, accessors);
        }
        return accessors;
    }

    private InstanceType byPosition() throws XMLStreamException {
        boolean complex = in.flag(Names.NONE, "complex");
        List<InstanceType.Part> parts = new ArrayList<>();
        in.child("a record");
        do {
            if (!in.is(Names.OWN, "record")) {
                throw in.unexpected("<s:record>");
            } else if (!complex && !parts.isEmpty()) {
                throw in.refusal("xml.element", "an instance with several records needs complex=\"true\"");
            } else if (parts.size() >= limits.get(Limit.TYPES)) {
                throw limits.passed(Limit.TYPES);
            }
            parts.add(new InstanceType.Part(KeptReader.typeName(in), kept.children()));
        } while (in.nextChild());
        return types.of(parts, complex);
    }

    /** Reads the children of the current element, and returns where each accessor's value starts. */
    private int[] accessors(Accessors accessors) throws XMLStreamException {
        int[] starts = allAbsent(accessors.size());
        for (int index = 0; in.nextChild(); index++) {
            index = accessors.indexOf(in, index);
            if (starts[index] != ABSENT) {
                throw in.refusal("xml.accessor", in.tag() + " is given a second time");
            }
            starts[index] = read.position();
            values.element(accessors.type(index));
        }
        return starts;
    }

    private void putInOrder(int[] starts, List<Slot> slots, int firstSlot) {
        read.open(cursor);
        for (int i = 0; i < starts.length; i++) {
            if (starts[i] != ABSENT) {
                cursor.moveTo(starts[i]);
                ordered.copy(cursor);
            } else if (slots.get(firstSlot + i).derived()) {
                ordered.derived();
            } else {
                ordered.unset();
            }
        }
    }

    private static int[] allAbsent(int count) {
        int[] starts = new int[count];
        Arrays.fill(starts, ABSENT);
        return starts;
    }

    private static boolean isWholeAndInOrder(int[] starts) {
        int previous = ABSENT;
        for (int start : starts) {
            if (start <= previous) {
                return false;
            }
            previous = start;
        }
        return true;
    }
}
