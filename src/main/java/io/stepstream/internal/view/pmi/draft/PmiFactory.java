package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Pmi;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Creates a {@link Pmi}, which has no public constructor. {@code Pmi} registers its constructor here when its class is
 * initialised.
 */
public final class PmiFactory {
    private static volatile @Nullable Function<PmiDraft, Pmi> registered;

    private PmiFactory() {}

    /** Only {@code Pmi} may call this. */
    public static void register(Function<PmiDraft, Pmi> constructor) {
        registered = constructor;
    }

    /** Returns an immutable copy of a finished draft. */
    public static Pmi create(PmiDraft draft) {
        try {
            MethodHandles.lookup().ensureInitialized(Pmi.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(registered).apply(draft);
    }
}
