package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.format.ReaderContext;
import io.stepstream.internal.format.part28.binding.XmlNames;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the element of one instance, and puts its values into Part 21's order. */
final class XmlInstanceReader {
    private static final int ABSENT = -1;

    /** What is needed to read a simple instance of one entity, computed once. */
    private record SimpleInstanceType(Layout layout, InstanceType type, Accessors accessors) {}

    private final XmlInput in;
    private final InstanceTypes types;
    private final Limits limits;
    private final ElementResolver resolver;
    private final XmlValueReader values;
    private final UntypedValueReader untyped;
    /** The values in the order of the document. */
    private final ValueBuffer asRead;

    private final ValueBuffer ordered;
    private final ValueCursor cursor = new ValueCursor();
    private final Map<Layout, SimpleInstanceType> simpleTypes = new HashMap<>();
    private final Map<Entity, Accessors> partAccessors = new HashMap<>();
    private final ReaderContext context;
    private final NestedInstanceQueue nestedInstances;
    /** The number of instances that enclose the ones that this reader reads. */
    private final int nestingLevel;
    /** The reader for the next level of nested instances, created on first use. */
    private @Nullable XmlInstanceReader inner;

    private int section;

    XmlInstanceReader(
            XmlInput in,
            ElementResolver resolver,
            InstanceTypes types,
            ReaderContext context,
            NestedInstanceQueue nestedInstances,
            int nestingLevel) {
        this.in = in;
        this.types = types;
        this.context = context;
        this.nestedInstances = nestedInstances;
        this.nestingLevel = nestingLevel;
        this.limits = context.limits();
        this.resolver = resolver;
        this.asRead = new ValueBuffer(limits);
        this.ordered = new ValueBuffer(limits);
        this.values = new XmlValueReader(in, resolver, asRead, context.findings(), this::readNested);
        this.untyped = new UntypedValueReader(in, asRead);
    }

    /** Reads the current element. The instances nested in it are added to the queue. */
    Instance asRead(long id, int inSection) throws XMLStreamException {
        return asRead(id, inSection, 0);
    }

    private Instance asRead(long id, int inSection, long bytesHeld) throws XMLStreamException {
        Position at = in.position();
        section = inSection;
        asRead.clear();
        ordered.clear();
        try {
            values.begin(id, bytesHeld);
            if (in.is(XmlNames.STEPSTREAM, "instance")) {
                return new Instance(id, readByPosition(), asRead, section, at);
            } else if (resolver.atComplexInstance()) {
                return new Instance(id, readComplex(), ordered, section, at);
            }
            SimpleInstanceType simple = simpleTypeOf(resolver.layout());
            int[] starts = readAccessors(simple.accessors());
            if (!resolver.lenient() && isCompleteAndInOrder(starts)) {
                return new Instance(id, simple.type(), asRead, section, at);
            }
            putInOrder(starts, simple.layout().slots(), 0);
            return new Instance(id, simple.type(), ordered, section, at);
        } catch (UnreadableInputException e) {
            throw e.withLocation(id, in.position());
        }
    }

    private long readNested(long bytesHeld) throws XMLStreamException {
        if (nestingLevel >= limits.get(Limit.NESTING)) {
            throw limits.exceeded(Limit.NESTING);
        } else if (inner == null) {
            inner = new XmlInstanceReader(in, resolver, types, context, nestedInstances, nestingLevel + 1);
        }
        String id = in.attribute(XmlNames.NONE, "id");
        if (in.booleanAttribute(XmlNames.XSI, "nil") && id == null && in.nextAttribute() == null) {
            // The likely cause is an href. Reading to the element's end refuses that with a better message.
            in.expectEnd();
            throw in.refusal("xml.attribute", in.tag() + " is nil, and needs the XML attribute 'ref'");
        }
        Instance instance = inner.asRead(in.instanceNumber(id), section, bytesHeld);
        try {
            nestedInstances.add(instance, inner.asRead.position());
        } catch (IOException e) {
            throw new XMLStreamException(e);
        }
        inner.asRead.clear();
        inner.ordered.clear();
        return instance.id();
    }

    private SimpleInstanceType simpleTypeOf(Layout layout) {
        SimpleInstanceType simple = simpleTypes.get(layout);
        if (simple == null) {
            simple = new SimpleInstanceType(layout, types.of(layout), new Accessors(layout));
            simpleTypes.put(layout, simple);
        }
        return simple;
    }

    private InstanceType readComplex() throws XMLStreamException {
        String leaves = in.attribute(XmlNames.NONE, "entities");
        List<Entity> entities = new ArrayList<>();
        for (StringTokenizer names = new StringTokenizer(leaves == null ? "" : leaves); names.hasMoreTokens(); ) {
            String name = names.nextToken();
            entities.add(resolver.entity(name.substring(name.indexOf(':') + 1)));
        }
        Map<Entity, int[]> parts = new HashMap<>();
        in.expectChild("an element for each of its entities");
        do {
            Entity entity = resolver.partEntity();
            if (parts.containsKey(entity)) {
                throw in.refusal("xml.element", "the complex instance has " + in.tag() + " twice");
            }
            entities.add(entity);
            parts.put(entity, readAccessors(ownAccessors(entity)));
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

    private InstanceType readByPosition() throws XMLStreamException {
        boolean complex = in.booleanAttribute(XmlNames.NONE, "complex");
        List<InstanceType.Part> parts = new ArrayList<>();
        in.expectChild("a record");
        do {
            if (!in.is(XmlNames.STEPSTREAM, "record")) {
                throw in.unexpected("<s:record>");
            } else if (!complex && !parts.isEmpty()) {
                throw in.refusal("xml.element", "an instance with several records needs complex=\"true\"");
            } else if (parts.size() >= limits.get(Limit.TYPES)) {
                throw limits.exceeded(Limit.TYPES);
            }
            parts.add(new InstanceType.Part(UntypedValueReader.typeName(in), untyped.readChildren()));
        } while (in.nextChild());
        return types.of(parts, complex);
    }

    /** Reads the children of the current element, and returns where each accessor's value starts. */
    private int[] readAccessors(Accessors accessors) throws XMLStreamException {
        int[] starts = allAbsent(accessors.size());
        if (resolver.lenient()) {
            in.booleanAttribute(XmlNames.XSI, "nil");
            for (String name = in.nextAttribute(); name != null; name = in.nextAttribute()) {
                values.readAttribute(accessors.type(recordStart(accessors, name, 0, starts)), name);
            }
        }
        for (int index = 0; in.nextChild(); index++) {
            resolver.checkAccessor();
            index = recordStart(accessors, in.name(), index, starts);
            values.readElement(accessors.type(index));
        }
        return starts;
    }

    /** Records that the named accessor's value comes next, and returns the accessor's index. */
    private int recordStart(Accessors accessors, String name, int expectedIndex, int[] starts) {
        int index = accessors.indexOf(name, expectedIndex, in);
        if (starts[index] != ABSENT) {
            throw in.refusal("xml.accessor", Messages.quote(name) + " is given a second time");
        }
        starts[index] = asRead.position();
        return index;
    }

    private void putInOrder(int[] starts, List<Slot> slots, int firstSlot) {
        asRead.open(cursor);
        for (int i = 0; i < starts.length; i++) {
            boolean given = starts[i] != ABSENT;
            if (given) {
                cursor.moveTo(starts[i]);
            }
            // In other programs' documents, nil means the same as absent.
            if (given && !(resolver.lenient() && cursor.kind() == ValueKind.UNSET)) {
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

    private static boolean isCompleteAndInOrder(int[] starts) {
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
