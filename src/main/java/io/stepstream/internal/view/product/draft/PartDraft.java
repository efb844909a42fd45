package io.stepstream.internal.view.product.draft;

import io.stepstream.product.Part;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Part}. Each field is documented on its accessor there. */
public final class PartDraft {
    public final long id;
    public @Nullable String number;
    public @Nullable String name;
    public @Nullable String description;
    public @Nullable String version;
    public @Nullable String view;
    public @Nullable String source;
    public List<String> categories = new ArrayList<>();
    public Set<String> files = new LinkedHashSet<>();
    public List<ComponentDraft> components = new ArrayList<>();

    public PartDraft(long id) {
        this.id = id;
    }
}
