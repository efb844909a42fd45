package io.stepstream.internal.store.instance;

import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a document but its instances.
 *
 * @param entities the header's records as they came, which may be too few, repeated or ill-fitting
 * @param sections the DATA sections; empty where there is just one, without parameters
 * @param signatures the Base64 text of each SIGNATURE section, without white space
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has this tag, which Error Prone does not know.
public record Header(
        List<HeaderEntity> entities,
        List<Section> sections,
        List<Anchor> anchors,
        List<ExternalReference> references,
        List<String> signatures) {

    /**
     * A DATA section. Its parameters are its name and its schema, or none.
     *
     * @hidden
     */
    public record Section(List<Value> parameters) {}

    /**
     * A name by which other files refer to something here. The name is what stands between the angle brackets.
     *
     * @hidden
     */
    public record Anchor(String name, Value value, List<Tag> tags) {}

    /**
     * A note on an anchor, which Part 21 writes in braces. Its name keeps its letter case.
     *
     * @hidden
     */
    public record Tag(String name, Value value) {}

    /**
     * An instance or value that lies in another file: its name here, {@code #12} or {@code @12}, and its URI.
     *
     * @hidden
     */
    public record ExternalReference(String name, String uri) {}

    public Header {
        entities = List.copyOf(entities);
        boolean plain = sections.size() == 1 && sections.get(0).parameters().isEmpty();
        sections = plain ? List.of() : List.copyOf(sections);
        anchors = List.copyOf(anchors);
        references = List.copyOf(references);
        signatures = List.copyOf(signatures);
    }

    public Header(List<HeaderEntity> entities) {
        this(entities, List.of(), List.of(), List.of(), List.of());
    }

    /** The first record of that name, whether it fits or not. */
    public @Nullable HeaderEntity first(StandardHeaderEntity standard) {
        for (HeaderEntity entity : entities) {
            if (entity.type().equals(standard.type())) {
                return entity;
            }
        }
        return null;
    }

    /** The first record of that name, if its values fit the attributes. */
    public @Nullable HeaderEntity fitting(StandardHeaderEntity standard) {
        HeaderEntity entity = first(standard);
        return entity != null && standard.fits(entity.parameters()) ? entity : null;
    }

    /** The records that {@link #fitting} does not give: further, repeated and ill-fitting ones. */
    public List<HeaderEntity> other() {
        List<HeaderEntity> other = new ArrayList<>(entities);
        for (StandardHeaderEntity standard : StandardHeaderEntity.values()) {
            HeaderEntity fitting = fitting(standard);
            for (int i = 0; fitting != null && i < other.size(); i++) {
                if (other.get(i).type().equals(fitting.type())) {
                    other.remove(i);
                    break;
                }
            }
        }
        return other;
    }

    /** The strings in FILE_SCHEMA, wherever an ill-fitting one has them. */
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
