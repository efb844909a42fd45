package io.stepstream.internal.view.product.draft;

import io.stepstream.product.Products;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Creates a {@link Products}, which has no public constructor. {@code Products} registers its constructor here when its
 * class is initialised.
 */
public final class ProductsFactory {
    private static volatile @Nullable Function<ProductsDraft, Products> registered;

    private ProductsFactory() {}

    /** Only {@code Products} may call this. */
    public static void register(Function<ProductsDraft, Products> constructor) {
        registered = constructor;
    }

    /** Returns an immutable copy of a finished draft. */
    public static Products create(ProductsDraft draft) {
        try {
            MethodHandles.lookup().ensureInitialized(Products.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(registered).apply(draft);
    }
}
