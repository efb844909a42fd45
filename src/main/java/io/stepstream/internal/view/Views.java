package io.stepstream.internal.view;

import io.stepstream.internal.view.pmi.PmiView;
import io.stepstream.internal.view.product.ProductsView;
import io.stepstream.internal.view.spi.View;
import java.util.List;

/** The list of views. The commands, completion, the HTTP routes and the OpenAPI document are all built from it. */
public final class Views {
    public static final List<View<?>> ALL = List.of(new PmiView(), new ProductsView());

    private Views() {}
}
