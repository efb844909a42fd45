package io.stepstream.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One view of one version of a product. Text is as the file has it, and null where the file has none. */
public final class Part {
    private final long id;

    @Nullable
    String number;

    @Nullable
    String name;

    @Nullable
    String description;

    @Nullable
    String version;

    @Nullable
    String view;

    @Nullable
    String source;

    final List<String> categories = new ArrayList<>();
    final Set<String> files = new LinkedHashSet<>();
    final List<Component> components = new ArrayList<>();

    Part(long id) {
        this.id = id;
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
        return List.copyOf(categories);
    }

    /** Returns the files and documents that it refers to. They are names from the file, and were not opened. */
    public List<String> files() {
        return List.copyOf(files);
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
