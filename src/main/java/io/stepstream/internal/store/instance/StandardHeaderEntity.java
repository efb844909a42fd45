package io.stepstream.internal.store.instance;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three entities that every header should have, in their order (ISO 10303-21, the header section schema). */
public enum StandardHeaderEntity {
    FILE_DESCRIPTION("description", "implementation_level"),
    FILE_NAME(
            "name",
            "time_stamp",
            "author",
            "organization",
            "preprocessor_version",
            "originating_system",
            "authorization"),
    FILE_SCHEMA("schema_identifiers");

    private static final List<String> LIST_ATTRIBUTES =
            List.of("description", "author", "organization", "schema_identifiers");

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> attributes;

    StandardHeaderEntity(String... attributes) {
        this.attributes = List.of(attributes);
    }

    public static @Nullable StandardHeaderEntity forName(String type) {
        for (StandardHeaderEntity entity : values()) {
            if (entity.type().equals(type)) {
                return entity;
            }
        }
        return null;
    }

    /** Returns the entity's name in lower case. */
    public String type() {
        return ValueSyntax.lowerCase(name());
    }

    public List<String> attributes() {
        return attributes;
    }

    /** Returns whether the attribute is a list of strings. All other attributes are strings. */
    public static boolean isList(String attribute) {
        return LIST_ATTRIBUTES.contains(attribute);
    }

    /**
     * Returns whether there is one parameter for each attribute, and each is {@code $} or the string or list of strings
     * that the attribute requires.
     */
    public boolean accepts(List<Value> parameters) {
        if (parameters.size() != attributes.size()) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (!accepts(attributes.get(i), parameters.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static boolean accepts(String attribute, Value value) {
        if (!isList(attribute) || !(value instanceof Value.Aggregate list)) {
            return value instanceof Value.Unset || (value instanceof Value.Text && !isList(attribute));
        }
        for (Value member : list.members()) {
            if (!(member instanceof Value.Text)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the placeholder for an attribute that a document lacks: an empty string or a list of one, because the
     * standard requires a value. The implementation level is "2;1".
     */
    public static Value blank(String attribute) {
        Value text = new Value.Text(attribute.equals("implementation_level") ? "2;1" : "");
        return isList(attribute) ? new Value.Aggregate(List.of(text)) : text;
    }

    public HeaderEntity blank() {
        List<Value> parameters = new ArrayList<>();
        for (String attribute : attributes) {
            parameters.add(blank(attribute));
        }
        return new HeaderEntity(type(), parameters, Position.NONE);
    }
}
