package io.stepstream.product;

import io.stepstream.internal.view.product.draft.ComponentDraft;
import io.stepstream.internal.view.product.draft.PartDraft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One view of one version of a product. Text is as the file has it, and null where the file has none. */
public final class Part {
    private final long id;
    private final @Nullable String number;
    private final @Nullable String name;
    private final @Nullable String description;
    private final @Nullable String version;
    private final @Nullable String view;
    private final @Nullable String source;
    private final List<String> categories;
    private final List<String> files;
    private final List<Component> components = new ArrayList<>();

    /** Copies all but the components, which {@link #copyComponents} adds once every part exists. */
    Part(PartDraft draft) {
        id = draft.id;
        number = draft.number;
        name = draft.name;
        description = draft.description;
        version = draft.version;
        view = draft.view;
        source = draft.source;
        categories = List.copyOf(draft.categories);
        files = List.copyOf(draft.files);
    }

    void copyComponents(PartDraft draft, Function<PartDraft, Part> copyOf) {
        for (ComponentDraft component : draft.components) {
            components.add(new Component(component, copyOf.apply(component.part)));
        }
    }

    /** Returns the instance number of the product definition; without one, that of the version or the product. */
    public long id() {
        return id;
    }

    /** Returns the part number, which STEP calls the product's id. */
    public @Nullable String number() {
        return number;
    }

    public @Nullable String name() {
        return name;
    }

    public @Nullable String description() {
        return description;
    }

    public @Nullable String version() {
        return version;
    }

    /** Returns the id of the product definition, often {@code design}. */
    public @Nullable String view() {
        return view;
    }

    /** Returns {@code made}, {@code bought} or {@code not_known}. */
    public @Nullable String source() {
        return source;
    }

    public List<String> categories() {
        return categories;
    }

    /** Returns the files and documents that it refers to. They are names from the file, and were not opened. */
    public List<String> files() {
        return files;
    }

    /** Returns what it is assembled from, one level down. */
    public List<Component> components() {
        return Collections.unmodifiableList(components);
    }

    @Override
    public String toString() {
        return number + " #" + id;
    }
}
