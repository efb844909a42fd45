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
 * The children of exp:header in their order, each with the attribute of Part 21's header that it shows. A field's
 * content is a list of lines: none where it is absent, and more than one only for a name with an address.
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

    /** What this field can show of a header. */
    public List<String> linesOf(Header header) {
        HeaderEntity entity = header.fitting(entity());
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

    /** Puts the lines into the header's records. Where their entity is missing or does not fit, one is added. */
    public void set(List<String> lines, List<HeaderEntity> entities) {
        int at = 0;
        while (at < entities.size() && !entities.get(at).type().equals(entity().type())) {
            at++;
        }
        if (at == entities.size() || !entity().fits(entities.get(at).parameters())) {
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
