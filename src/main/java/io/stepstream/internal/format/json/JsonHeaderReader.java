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

/** Reads all of a document's top-level fields but "instances". */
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
    private Position dictionaryAt = Position.NONE;

    /** About how many bytes of Part 21 have been gathered here, on the heap. */
    private long gathered;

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

    Position dictionaryAt() {
        return dictionaryAt;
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
            case "sections" -> sections = list("a list of sections", this::section);
            case "anchors" -> anchors = list("a list of anchors", this::anchor);
            case "references" -> references = list("a list of references", this::reference);
            case "signatures" ->
                signatures =
                        list("a list of signatures", () -> kept(input.string(ValueSyntax::isBase64, "Base64 text")));
            default -> input.string("a URI"); // "$schema", by which editors find the JSON Schema
        }
    }

    private void readFormat() throws IOException {
        String format = input.string("\"" + FORMAT + "\"");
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
                case "name" -> name = ValueSyntax.lowerCase(input.string("a schema's name"));
                case "edition" -> edition = ValueSyntax.lowerCase(input.string("an edition"));
                case "version" -> version = (int) input.number(Integer.MAX_VALUE, "a version number");
                default -> fingerprint = ValueSyntax.lowerCase(input.string("a fingerprint"));
            }
        }
        dictionary = new DictionaryId(keys.required("name", name), edition, version, fingerprint);
        dictionaryAt = keys.start;
    }

    private void readEntities() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "the header", HEADER_KEYS);
        List<HeaderEntity> other = List.of();
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (input.atNull()) {
                continue;
            }
            StandardHeaderEntity standard = StandardHeaderEntity.named(key);
            if (standard == null) {
                other = list("a list of header entities", this::otherEntity);
            } else {
                entities.add(standardEntity(standard));
            }
        }
        entities.addAll(other);
    }

    private HeaderEntity standardEntity(StandardHeaderEntity standard) throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, standard.type(), standard.attributes());
        List<Value> parameters = new ArrayList<>(standard.blank().parameters());
        for (String key = keys.next(); key != null; key = keys.next()) {
            parameters.set(standard.attributes().indexOf(key), value());
        }
        return new HeaderEntity(standard.type(), parameters, keys.start);
    }

    private HeaderEntity otherEntity() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a header entity", List.of("type", "parameters"));
        String type = null;
        List<Value> parameters = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("type")) {
                type = kept(input.name("an entity's name"));
                if (type.equals("endsec") || type.equals("data")) {
                    throw input.unexpected("an entity's name, and not a word of Part 21 itself");
                }
            } else {
                parameters = parameters();
            }
        }
        return new HeaderEntity(keys.required("type", type), keys.required("parameters", parameters), keys.start);
    }

    private Header.Section section() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a section", List.of("parameters"));
        List<Value> parameters = List.of();
        while (keys.next() != null) {
            parameters = parameters();
        }
        return new Header.Section(parameters);
    }

    private Header.Anchor anchor() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "an anchor", List.of("name", "value", "tags"));
        String name = null;
        Value value = null;
        List<Header.Tag> tags = List.of();
        for (String key = keys.next(); key != null; key = keys.next()) {
            switch (key) {
                case "name" -> name = kept(input.string(ValueSyntax::isUri, "a name in ASCII, without angle brackets"));
                case "value" -> value = value();
                default -> tags = list("a list of tags", this::tag);
            }
        }
        return new Header.Anchor(keys.required("name", name), keys.required("value", value), tags);
    }

    private Header.Tag tag() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a tag", List.of("name", "value"));
        String name = null;
        Value value = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("name")) {
                name = kept(input.string(text -> ValueSyntax.isItem(ValueSyntax.lowerCase(text)), "a tag's name"));
            } else {
                value = value();
            }
        }
        return new Header.Tag(keys.required("name", name), keys.required("value", value));
    }

    private Header.ExternalReference reference() throws IOException {
        ObjectKeyReader keys = new ObjectKeyReader(input, "a reference", List.of("name", "uri"));
        String name = null;
        String uri = null;
        for (String key = keys.next(); key != null; key = keys.next()) {
            if (key.equals("name")) {
                name = input.string(ValueSyntax::isOccurrenceName, "a name such as \"#12\" or \"@12\"");
            } else {
                uri = kept(input.string(ValueSyntax::isUri, "a URI in ASCII, without angle brackets"));
            }
        }
        return new Header.ExternalReference(keys.required("name", name), keys.required("uri", uri));
    }

    private <T> List<T> list(String expected, MemberReader<T> member) throws IOException {
        input.expect(JsonToken.START_ARRAY, expected);
        List<T> members = new ArrayList<>();
        while (input.nextMember()) {
            members.add(member.read());
            account(4);
        }
        return members;
    }

    private List<Value> parameters() throws IOException {
        values.spelled.clear();
        return restored(values.members("a list of parameters"));
    }

    private Value value() throws IOException {
        values.spelled.clear();
        values.value();
        return restored(1).get(0);
    }

    private List<Value> restored(int count) {
        accountForValues();
        ValueBuffer restored = new ValueBuffer(input.limits);
        TypeRestorer restoration = new TypeRestorer(null, restored);
        for (ValueCursor cursor = values.spelled.open(new ValueCursor()); !cursor.atEnd(); ) {
            restoration.restore(cursor, null);
        }
        return restored.toValues(count);
    }

    /** Counts each value before it becomes an object, with no more bytes than Part 21 needs for it. */
    private void accountForValues() {
        for (ValueCursor value = values.spelled.open(new ValueCursor()); !value.atEnd(); ) {
            switch (value.kind()) {
                case AGGREGATE -> {
                    value.enterAggregate();
                    account(2);
                }
                case TYPED, PARAMETERS -> account(value.enterTyped().length());
                case UNSET, DERIVED, REFERENCE -> {
                    value.skip();
                    account(2);
                }
                default -> {
                    account(Math.max(1, value.textLength()) + 1);
                    value.skip();
                }
            }
        }
    }

    private String kept(String text) {
        account(text.length());
        return text;
    }

    private void account(int bytes) {
        gathered += bytes;
        if (gathered > input.limits.get(Limit.HEADER)) {
            throw input.limits.passed(Limit.HEADER);
        }
    }
}
