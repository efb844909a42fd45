package io.stepstream.internal.format.part28.binding;

import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.StandardHeaderEntity;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The child elements of exp:header, in their order. Each maps to an attribute of the Part 21 header. A field's content
 * is a list of lines: empty if the field is absent, and longer than one only for a name with an address.
 */
public enum HeaderField {
    NAME,
    TIME_STAMP,
    AUTHOR,
    ORGANIZATION,
    PREPROCESSOR_VERSION,
    ORIGINATING_SYSTEM,
    AUTHORIZATION,
    DOCUMENTATION;

    public static @Nullable HeaderField named(String element) {
        for (HeaderField field : values()) {
            if (field.element().equals(element)) {
                return field;
            }
        }
        return null;
    }

    public String element() {
        return ValueSyntax.lowerCase(name());
    }

    public boolean hasAddress() {
        return this == AUTHOR || this == ORGANIZATION;
    }

    /** Returns this field's content for a header. It is empty if the header has no value that the field can hold. */
    public List<String> linesOf(Header header) {
        HeaderEntity entity = header.firstIfValid(entity());
        Value value = entity == null ? null : entity.parameters().get(index());
        List<String> lines = new ArrayList<>();
        if (value instanceof Value.Text text && (this != TIME_STAMP || XsdDateTimes.isValid(text.value()))) {
            lines.add(text.value());
        } else if (value instanceof Value.Aggregate list) {
            for (Value member : list.members()) {
                lines.add(((Value.Text) member).value());
            }
        }
        return this == DOCUMENTATION && !lines.isEmpty() ? List.of(String.join("\n", lines)) : lines;
    }

    /** Stores the lines in the header's entities. If the field's entity is missing or malformed, one is added. */
    public void set(List<String> lines, List<HeaderEntity> entities) {
        int at = 0;
        while (at < entities.size() && !entities.get(at).type().equals(entity().type())) {
            at++;
        }
        if (at == entities.size() || !entity().accepts(entities.get(at).parameters())) {
            entities.add(at, entity().blank());
        }
        HeaderEntity old = entities.get(at);
        List<Value> parameters = new ArrayList<>(old.parameters());
        parameters.set(index(), valueOf(lines));
        entities.set(at, new HeaderEntity(old.type(), parameters, old.position()));
    }

    private Value valueOf(List<String> lines) {
        if (lines.isEmpty()) {
            return StandardHeaderEntity.blank(attribute());
        }
        List<Value> texts = new ArrayList<>();
        for (String line : this == DOCUMENTATION ? List.of(lines.get(0).split("\n", -1)) : lines) {
            texts.add(new Value.Text(line));
        }
        return StandardHeaderEntity.isList(attribute()) ? new Value.Aggregate(texts) : texts.get(0);
    }

    private StandardHeaderEntity entity() {
        return this == DOCUMENTATION ? StandardHeaderEntity.FILE_DESCRIPTION : StandardHeaderEntity.FILE_NAME;
    }

    private String attribute() {
        return this == DOCUMENTATION ? "description" : element();
    }

    private int index() {
        return entity().attributes().indexOf(attribute());
    }
}
