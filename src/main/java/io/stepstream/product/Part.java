package io.stepstream.product;

import io.stepstream.internal.view.product.draft.ComponentDraft;
import io.stepstream.internal.view.product.draft.PartDraft;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A part or an assembly. In STEP's terms it is a product definition: one view of one version of a product. Its texts
 * are as the file has them, and null where the file has none.
 */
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

    /**
     * Returns the instance number of the product definition. If there is none, returns that of the version or the
     * product.
     */
    public long id() {
        return id;
    }

    /** Returns the part number, which STEP calls the product's id. */
    public @Nullable String number() {
        return number;
    }

    /** Returns the name of the product. */
    public @Nullable String name() {
        return name;
    }

    /** Returns the description of the product. */
    public @Nullable String description() {
        return description;
    }

    /** Returns the version of the product, such as {@code A}. */
    public @Nullable String version() {
        return version;
    }

    /** Returns the id of the product definition, often {@code design}. */
    public @Nullable String view() {
        return view;
    }

    /** Returns {@code made}, {@code bought} or {@code not_known}, or null if the file does not say. */
    public @Nullable String source() {
        return source;
    }

    /** Returns the names of the product's categories, such as {@code part} or {@code document}. */
    public List<String> categories() {
        return categories;
    }

    /** Returns the names of the files and documents that the part refers to. Those files were not opened. */
    public List<String> files() {
        return files;
    }

    /** Returns the direct components of an assembly, or an empty list for a single part. */
    public List<Component> components() {
        return Collections.unmodifiableList(components);
    }

    /** Returns the part number and the instance number. */
    @Override
    public String toString() {
        return number + " #" + id;
    }
}
