package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.Slot;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.InstanceType.Part;
import io.stepstream.internal.store.instance.InstanceTypes;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the JSON object of one instance at a time. Its keys may come in any order. */
final class JsonInstanceReader {
    private static final String OWNER = "an instance";
    static final List<String> KEYS = List.of("id", "type", "attributes", "parameters", "records", "complex", "section");
    private static final int MAX_ATTRIBUTES = 10_000;
    private static final int LAYOUT_CACHE_LIMIT = 10_000;

    /** An attribute that awaits its type: its name in the document, and its value's offset in the untyped buffer. */
    private record PendingAttribute(String name, int offset, Position at) {}

    private final JsonInput input;
    private final InstanceTypes types;
    private final Dictionary dictionary;
    private final JsonValueReader values;
    private final ValueBuffer restored;
    private final TypeRestorer restorer;
    private final ValueCursor cursor = new ValueCursor();
    private final Map<String, Layout> layoutCache = new HashMap<>();
    private final List<PendingAttribute> attributes = new ArrayList<>();
    private int[] offsets = new int[16];
    private long id = -1;

    JsonInstanceReader(JsonInput input, InstanceTypes types) {
        this.input = input;
        this.types = types;
        this.dictionary = types.dictionary();
        this.values = new JsonValueReader(input);
        this.restored = new ValueBuffer(input.limits);
        this.restorer = new TypeRestorer(dictionary, restored);
    }

    /** Returns the number of the current instance, or null if its "id" has not been read yet. */
    @Nullable
    Long id() {
        return id < 0 ? null : id;
    }

    /** Reads the instance whose opening brace is the current token. */
    Instance read() throws IOException {
        values.untyped.clear();
        restored.clear();
        attributes.clear();
        ObjectKeyReader keys = new ObjectKeyReader(input, OWNER, KEYS);
        String name = null;
        List<Part> records = null;
        int parameters = -1;
        boolean complex = false;
        int section = 0;
        int forms = 0;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (input.atNull()) {
                continue; // Serialisers write an unset field as null.
            }
            switch (key) {
                case "id" ->
                    id = input.readInteger(Long.MAX_VALUE, "an instance's number, from 0 to " + Long.MAX_VALUE);
                case "type" -> name = readTypeName();
                case "complex" -> complex = readBoolean();
                case "section" -> section = (int) input.readInteger(Integer.MAX_VALUE, "an index into \"sections\"");
                default -> {
                    if (++forms > 1) {
                        throw input.unexpected("only one of \"attributes\", \"parameters\" and \"records\"");
                    } else if (key.equals("attributes")) {
                        readAttributes();
                    } else if (key.equals("parameters")) {
                        parameters = values.readMembers("a list of parameters");
                    } else {
                        records = readRecords();
                    }
                }
            }
        }
        if (id < 0) {
            throw JsonInput.missingKey("id", OWNER, keys.start);
        }
        InstanceType type;
        if (records != null) {
            checkNames(name, records, keys.start);
            type = restoreByPosition(records, /* complex= */ true);
        } else if (parameters >= 0) {
            type = restoreByPosition(
                    List.of(new Part(requireSingleName(keys.required("type", name), keys.start), parameters)), complex);
        } else {
            type = restoreByName(layoutOf(keys.required("type", name), complex, keys.start));
        }
        Instance instance = new Instance(id, type, restored, section, keys.start);
        id = -1;
        return instance;
    }

    /**
     * After an error, reads ahead to the instance's "id", so that the refusal can name the instance. Where keys are
     * sorted, "id" comes after "attributes".
     *
     * @param depth the nesting depth of the instance's object
     */
    void seekId(int depth) throws IOException {
        while (id < 0
                && input.parser.getParsingContext().getNestingDepth() >= depth
                && input.parser.nextToken() != null) {
            boolean directChild = input.parser.getParsingContext().getNestingDepth() == depth;
            if (directChild
                    && input.parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                    && "id".equalsIgnoreCase(input.parser.currentName())) {
                id = input.parser.getTextLength() < 19 ? input.parser.getLongValue() : -1;
            }
        }
    }

    private String readTypeName() throws IOException {
        String name = input.readString("an entity's name");
        long maxTypes = input.limits.get(Limit.TYPES);
        if (name.length() > maxTypes && name.chars().filter(c -> c == '+').count() >= maxTypes) {
            throw input.limits.exceeded(Limit.TYPES);
        }
        return name;
    }

    private boolean readBoolean() throws IOException {
        if (!input.parser.currentToken().isBoolean()) {
            throw input.unexpected("true or false");
        }
        return input.parser.getBooleanValue();
    }

    private void readAttributes() throws IOException {
        input.expect(JsonToken.START_OBJECT, "an object of attributes; values by position go into \"parameters\"");
        for (String name = input.nextKey(); name != null; name = input.nextKey()) {
            if (attributes.size() == MAX_ATTRIBUTES) {
                throw input.unexpected("the end of the attributes: no entity has " + MAX_ATTRIBUTES);
            }
            attributes.add(new PendingAttribute(name, values.untyped.position(), input.position()));
            values.readValue();
        }
    }

    private List<Part> readRecords() throws IOException {
        input.expect(JsonToken.START_ARRAY, "a list of records");
        List<Part> parts = new ArrayList<>();
        long nameBytes = 0;
        while (input.nextMember()) {
            ObjectKeyReader keys = new ObjectKeyReader(input, "a record", List.of("type", "parameters"));
            String name = null;
            int size = 0;
            for (String key = keys.next(); key != null; key = keys.next()) {
                if (key.equals("type")) {
                    name = input.readName("an entity's name");
                    nameBytes += name.length();
                } else {
                    size = values.readMembers("a list of parameters");
                }
            }
            parts.add(new Part(keys.required("type", name), size));
            if (parts.size() > input.limits.get(Limit.TYPES)) {
                throw input.limits.exceeded(Limit.TYPES);
            }
            if (nameBytes + values.untyped.position() > input.limits.get(Limit.INSTANCE)) {
                throw input.limits.exceeded(Limit.INSTANCE);
            }
        }
        if (parts.isEmpty()) {
            throw input.unexpected("at least one record");
        }
        return parts;
    }

    private InstanceType restoreByPosition(List<Part> parts, boolean complex) {
        for (values.untyped.open(cursor); !cursor.atEnd(); ) {
            restorer.restore(cursor, null);
        }
        return types.of(parts, complex);
    }

    private InstanceType restoreByName(Layout layout) {
        List<Slot> slots = layout.slots();
        if (offsets.length < slots.size()) {
            offsets = new int[slots.size()];
        }
        Arrays.fill(offsets, 0, slots.size(), -1);
        for (PendingAttribute attribute : attributes) {
            Slot slot = layout.slot(attribute.name());
            if (slot == null) {
                throw unknownAttribute(layout, attribute);
            }
            if (offsets[slot.index()] >= 0) {
                throw new UnreadableInputException(
                        "json.repeated_key",
                        slot.name() + " is given twice, and one value would be lost",
                        attribute.at());
            }
            offsets[slot.index()] = attribute.offset();
        }
        values.untyped.open(cursor);
        for (Slot slot : slots) {
            if (offsets[slot.index()] >= 0) {
                cursor.moveTo(offsets[slot.index()]);
                restorer.restore(cursor, slot.type());
            } else if (slot.derived()) {
                restored.derived();
            } else {
                restored.unset();
            }
        }
        return types.of(layout);
    }

    private Layout layoutOf(String name, boolean complex, Position at) {
        Layout layout = layoutCache.get(name);
        if (layout == null) {
            List<Entity> entities = new ArrayList<>();
            for (String leaf : leavesOf(name)) {
                Entity entity = dictionary.entity(leaf);
                if (entity == null) {
                    throw unknownEntity(leaf, at);
                }
                entities.add(entity);
            }
            layout = entities.size() > 1 ? dictionary.complexLayout(entities) : dictionary.layout(entities.get(0));
            if (layoutCache.size() < LAYOUT_CACHE_LIMIT && name.length() < LAYOUT_CACHE_LIMIT) {
                layoutCache.put(name, layout);
            }
        }
        return complex && !layout.complex() ? dictionary.complexLayout(layout.leaves()) : layout;
    }

    /** Splits a type such as "length_unit+si_unit" into its leaves: the most specific entities of the instance. */
    private static List<String> leavesOf(String name) {
        return Arrays.stream(ValueSyntax.lowerCase(name).split("\\+", -1))
                .map(String::strip)
                .toList();
    }

    private static String requireSingleName(String name, Position at) {
        String lowerCase = ValueSyntax.lowerCase(name);
        if (!ValueSyntax.isName(lowerCase)) {
            String message =
                    "found the type " + Messages.quote(name) + ", but \"parameters\" goes with one entity's name;"
                            + " a complex instance has \"attributes\" or \"records\"";
            throw new UnreadableInputException("json.unexpected", message, at);
        }
        return lowerCase;
    }

    /**
     * Refuses a "type" that names an entity that "records" lacks. "type" only repeats the records' names, so an edit to
     * it alone would otherwise be lost without notice.
     */
    private static void checkNames(@Nullable String type, List<Part> records, Position at) {
        if (type == null) {
            return;
        }
        List<String> extra = new ArrayList<>(leavesOf(type));
        extra.removeAll(records.stream().map(Part::name).collect(Collectors.toSet()));
        if (!extra.isEmpty()) {
            String message = "\"type\" names " + Messages.quote(extra.get(0)) + ", but \"records\" has no such record";
            throw new UnreadableInputException("json.unexpected", message, at);
        }
    }

    private UnreadableInputException unknownEntity(String name, Position at) {
        String suggestion = Messages.suggestion(
                name, dictionary.entities().stream().map(Entity::name).toList());
        String advice =
                suggestion.isEmpty() ? "; give its values in order as \"parameters\", or name the schema" : suggestion;
        return new UnreadableInputException(
                "entity.unknown", dictionary.name() + " has no entity " + Messages.quote(name) + advice, at);
    }

    private static UnreadableInputException unknownAttribute(Layout layout, PendingAttribute attribute) {
        List<String> names = layout.slots().stream().map(Slot::name).toList();
        String suggestion = Messages.suggestion(attribute.name(), names);
        String advice = !suggestion.isEmpty()
                ? suggestion
                : names.isEmpty() ? "" : "; expected one of " + String.join(", ", names);
        String message = layout.name() + " has no attribute " + Messages.quote(attribute.name()) + advice;
        return new UnreadableInputException("attribute.unknown", message, attribute.at());
    }
}
