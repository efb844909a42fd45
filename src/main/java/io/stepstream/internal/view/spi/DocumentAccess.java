package io.stepstream.internal.view.spi;

import io.stepstream.Document;
import io.stepstream.internal.store.SharedStore;
import io.stepstream.internal.store.graph.InstanceGraph;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a view reach the instances of a {@link Document}, which has no public method for that. {@code Document}
 * registers the implementation when its class is initialised, and so before any document exists.
 */
public abstract class DocumentAccess {
    private static volatile @Nullable DocumentAccess registered;

    /** Registers the implementation. Only {@code Document} may call this. */
    public static void register(DocumentAccess access) {
        registered = access;
    }

    /** Runs an extraction on the graph of a document's instances. The graph must not be used after it returns. */
    public static <T> T withGraph(Document document, Function<InstanceGraph, T> extraction) throws IOException {
        return Objects.requireNonNull(registered)
                .storeOf(document)
                .use(store -> extraction.apply(new InstanceGraph(store)));
    }

    protected abstract SharedStore storeOf(Document document);
}
