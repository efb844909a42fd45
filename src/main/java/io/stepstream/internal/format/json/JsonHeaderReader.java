package io.stepstream.internal.format.json;

import com.fasterxml.jackson.core.JsonToken;
import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.DictionaryId;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads all top-level fields of a JSON document except "instances". */
final class JsonHeaderReader {
    static final String FORMAT = "stepstream/1";

    private static final List<String> HEADER_KEYS = List.of("file_description", "file_name", "file_schema", "other");

    /** Reads one member of a list. */
    private interface MemberReader<T> {
        T read() throws IOException;
    }

    private final JsonInput input;
    private final JsonValueReader values;
    private final List<HeaderEntity> entities = new ArrayList<>();
    private List<Header.Section> sections = List.of();
    private List<Header.Anchor> anchors = List.of();
    private List<Header.ExternalReference> references = List.of();
    private List<String> signatures = List.of();
    private @Nullable DictionaryId dictionary;
    private Position dictionaryPosition = Position.NONE;

    /** The approximate size, as Part 21, of the header read so far. It is limited because it stays on the heap. */
    private long headerBytes;

    JsonHeaderReader(JsonInput input) {
        this.input = input;
        this.values = new JsonValueReader(input);
    }

    Header header() {
        return new Header(entities, sections, anchors, references, signatures);
    }

    @Nullable
    DictionaryId dictionary() {
        return dictionary;
    }

    Position dictionaryPosition() {
        return dictionaryPosition;
    }

    /** Reads the value of a top-level key, which starts at the current token. */
    void read(String key) throws IOException {
        if (input.atNull()) {
            return;
        }
        switch (key) {
            case "format" -> readFormat();
            case "dictionary" -> readDictionary();
            case "header" -> readEntities();
            case "sections" -> sections = readList("a list of sections", this::readSection);
            case "anchors" -> anchors = readList("a list of anchors", this::readAnchor);
            case "references" -> references = readList("a list of references", this::readReference);
            case "signatures" ->
                signatures = readList(
                        "a list of signatures",
                        () -> countText(input.readString(ValueSyntax::isBase64, "Base64 text")));
            default -> input.readString("a URI"); // "$schema", by which editors find the JSON Schema
        }
    }

    private void readFormat() throws IOException {
        String format = input.readString("\"" + FORMAT + "\"");
        if (!format.equalsIgnoreCase(FORMAT)) {
            String message = "the format is " + Messages.quote(format) + ", but this version reads only " + FORMAT;
            throw new UnreadableInputException("format.version", message, input.position());
        }
    }

    private void readDictionary() throws IOException {
        ObjectKeyReader keys =
                new ObjectKeyReader(input, "the dictionary", List.of("name", "edition", "version", "fingerprint"));
        String name = null;
        String edition = null;
        Integer version = null;
        String fingerprint = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (input.atNull()) {
                continue;
            }
            switch (key) {
                case "name" -> name = ValueSyntax.lowerCase(input.readString("a schema's name"));
                case "edition" -> edition = ValueSyntax.lowerCase(input.readString("an edition"));
                case "version" -> version = (int) input.readInteger(Integer.MAX_VALUE, "a version number");
                default -> fingerprint = ValueSyntax.lowerCase(input.readString("a fingerprint"));
            }
        }
        dictionary = new DictionaryId(keys.required("name", name), edition, version, fingerprint);
        dictionaryPosition = keys.start;
    }

    private void readEntities() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "the header", HEADER_KEYS);
        List<HeaderEntity> other = List.of();
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (input.atNull()) {
                continue;
            }
            StandardHeaderEntity standard = StandardHeaderEntity.forName(key);
            if (standard == null) {
                other = readList("a list of header entities", this::readOtherEntity);
            } else {
                entities.add(readStandardEntity(standard));
            }
        }
        entities.addAll(other);
    }

    private HeaderEntity readStandardEntity(StandardHeaderEntity standard) throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, standard.type(), standard.attributes());
        List<Value> parameters = new ArrayList<>(standard.blank().parameters());
        for (String key = keys.next(); key != null; key = keys.next()) {
            parameters.set(standard.attributes().indexOf(key), readValue());
        }
        return new HeaderEntity(standard.type(), parameters, keys.start);
    }

    private HeaderEntity readOtherEntity() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a header entity", List.of("type", "parameters"));
        String type = null;
        List<Value> parameters = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("type")) {
                type = countText(input.readName("an entity's name"));
                if (type.equals("endsec") || type.equals("data")) {
                    throw input.unexpected("an entity's name, and not a word of Part 21 itself");
                }
            } else {
                parameters = readParameters();
            }
        }
        return new HeaderEntity(keys.required("type", type), keys.required("parameters", parameters), keys.start);
    }

    private Header.Section readSection() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a section", List.of("parameters"));
        List<Value> parameters = List.of();
        while (keys.next() != null) {
            parameters = readParameters();
        }
        return new Header.Section(parameters);
    }

    private Header.Anchor readAnchor() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "an anchor", List.of("name", "value", "tags"));
        String name = null;
        Value value = null;
        List<Header.Tag> tags = List.of();
        for (String key = keys.next(); key != null; key = keys.next()) {
            switch (key) {
                case "name" ->
                    name = countText(input.readString(ValueSyntax::isUri, "a name in ASCII, without angle brackets"));
                case "value" -> value = readValue();
                default -> tags = readList("a list of tags", this::readTag);
            }
        }
        return new Header.Anchor(keys.required("name", name), keys.required("value", value), tags);
    }

    private Header.Tag readTag() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a tag", List.of("name", "value"));
        String name = null;
        Value value = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("name")) {
                name = countText(
                        input.readString(text -> ValueSyntax.isItem(ValueSyntax.lowerCase(text)), "a tag's name"));
            } else {
                value = readValue();
            }
        }
        return new Header.Tag(keys.required("name", name), keys.required("value", value));
    }

    private Header.ExternalReference readReference() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a reference", List.of("name", "uri"));
        String name = null;
        String uri = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("name")) {
                name = input.readString(ValueSyntax::isOccurrenceName, "a name such as \"#12\" or \"@12\"");
            } else {
                uri = countText(input.readString(ValueSyntax::isUri, "a URI in ASCII, without angle brackets"));
            }
        }
        return new Header.ExternalReference(keys.required("name", name), keys.required("uri", uri));
    }

    private <T> List<T> readList(String expected, MemberReader<T> member) throws IOException {
        input.expect(JsonToken.START_ARRAY, expected);
        List<T> members = new ArrayList<>();
        while (input.nextMember()) {
            members.add(member.read());
            countBytes(4);
        }
        return members;
    }

    private List<Value> readParameters() throws IOException {
        values.untyped.clear();
        return restoreValues(values.readMembers("a list of parameters"));
    }

    private Value readValue() throws IOException {
        values.untyped.clear();
        values.readValue();
        return restoreValues(1).get(0);
    }

    private List<Value> restoreValues(int count) {
        countValueBytes();
        ValueBuffer restored = new ValueBuffer(input.limits);
        TypeRestorer restorer = new TypeRestorer(null, restored);
        for (ValueCursor cursor = values.untyped.open(new ValueCursor()); !cursor.atEnd(); ) {
            restorer.restore(cursor, null);
        }
        return restored.toValues(count);
    }

    /**
     * Counts the values against the header limit before they become objects. Each counts at most as many bytes as it
     * takes in Part 21.
     */
    private void countValueBytes() {
        for (ValueCursor value = values.untyped.open(new ValueCursor()); !value.atEnd(); ) {
            switch (value.kind()) {
                case AGGREGATE -> {
                    value.enterAggregate();
                    countBytes(2);
                }
                case TYPED, PARAMETERS -> countBytes(value.enterTyped().length());
                case UNSET, DERIVED, REFERENCE -> {
                    value.skip();
                    countBytes(2);
                }
                default -> {
                    countBytes(Math.max(1, value.textLength()) + 1);
                    value.skip();
                }
            }
        }
    }

    /** Counts the text against the header limit, and returns it. */
    private String countText(String text) {
        countBytes(text.length());
        return text;
    }

    private void countBytes(int bytes) {
        headerBytes += bytes;
        if (headerBytes > input.limits.get(Limit.HEADER)) {
            throw input.limits.exceeded(Limit.HEADER);
        }
    }
}
