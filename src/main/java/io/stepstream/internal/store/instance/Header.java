package io.stepstream.internal.store.instance;

import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything in a document except its instances.
 *
 * @param entities the header's records as they were read; some may be missing, repeated or invalid
 * @param sections the DATA sections; empty if there is only one and it has no parameters
 * @param signatures the Base64 text of each SIGNATURE section, without white space
 */
public record Header(
        List<HeaderEntity> entities,
        List<Section> sections,
        List<Anchor> anchors,
        List<ExternalReference> references,
        List<String> signatures) {

    /** A DATA section. Its parameters are its name and its schema, or none. */
    public record Section(List<Value> parameters) {}

    /**
     * A name by which other files refer to something in this one. The name is the text between the angle brackets.
     */
    public record Anchor(String name, Value value, List<Tag> tags) {}

    /** An annotation of an anchor, which Part 21 writes in braces. Its name keeps its letter case. */
    public record Tag(String name, Value value) {}

    /**
     * An instance or value in another file: its local name, such as {@code #12} or {@code @12}, and its URI.
     */
    public record ExternalReference(String name, String uri) {}

    public Header {
        entities = List.copyOf(entities);
        boolean single = sections.size() == 1 && sections.get(0).parameters().isEmpty();
        sections = single ? List.of() : List.copyOf(sections);
        anchors = List.copyOf(anchors);
        references = List.copyOf(references);
        signatures = List.copyOf(signatures);
    }

    public Header(List<HeaderEntity> entities) {
        this(entities, List.of(), List.of(), List.of(), List.of());
    }

    /** Returns the first record of that entity, valid or not, or null if there is none. */
    public @Nullable HeaderEntity first(StandardHeaderEntity standard) {
        for (HeaderEntity entity : entities) {
            if (entity.type().equals(standard.type())) {
                return entity;
            }
        }
        return null;
    }

    /** Returns the first record of that entity if its values match the attributes, and otherwise null. */
    public @Nullable HeaderEntity firstIfValid(StandardHeaderEntity standard) {
        HeaderEntity entity = first(standard);
        return entity != null && standard.accepts(entity.parameters()) ? entity : null;
    }

    /** Returns the records that {@link #firstIfValid} does not return: the non-standard, repeated and invalid ones. */
    public List<HeaderEntity> otherEntities() {
        List<HeaderEntity> other = new ArrayList<>(entities);
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity fitting = firstIfValid(standard);
            for (int i = 0; fitting != null && i < other.size(); i++) {
                if (other.get(i).type().equals(fitting.type())) {
                    other.remove(i);
                    break;
                }
            }
        }
        return other;
    }

    /** Returns all strings in FILE_SCHEMA, at any depth, even if that record is invalid. */
    public List<String> schemas() {
        List<String> names = new ArrayList<>();
        HeaderEntity entity = first(StandardHeaderEntity.FILE_SCHEMA);
        if (entity != null) {
            addStrings(entity.parameters(), names);
        }
        return names;
    }

    private static void addStrings(List<Value> values, List<String> strings) {
        for (Value value : values) {
            if (value instanceof Value.Text text) {
                strings.add(text.value());
            } else if (value instanceof Value.Aggregate list) {
                addStrings(list.members(), strings);
            }
        }
    }
}
