package io.stepstream.internal.view.pmi.draft;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies the drafts of one document into API objects, each draft once. Entries that share a draft, such as a face that
 * many tolerances apply to, thus share its copy.
 */
public final class DraftCopier {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

    /** Returns the copy of a draft, or null for null. */
    public <D, T> @Nullable T copy(@Nullable D draft, Function<D, T> constructor) {
        return draft == null ? null : copyOnce(draft, constructor);
    }

    public <D, T> List<T> copyAll(List<D> drafts, Function<D, T> constructor) {
        List<T> result = new ArrayList<>(drafts.size());
        for (D draft : drafts) {
            result.add(copyOnce(draft, constructor));
        }
        return result;
    }

    @SuppressWarnings("unchecked") // Each class of draft is copied into one API type.
    private <D, T> T copyOnce(D draft, Function<D, T> constructor) {
        // Not computeIfAbsent: a constructor copies its own fields through this map.
        T copy = (T) copies.get(draft);
        if (copy == null) {
            copy = constructor.apply(draft);
            copies.put(draft, copy);
        }
        return copy;
    }
}
