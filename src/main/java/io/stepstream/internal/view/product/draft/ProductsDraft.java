package io.stepstream.internal.view.product.draft;

import io.stepstream.product.Products;
import java.util.ArrayList;
import java.util.List;

/** The mutable form of {@link Products}. Each field is documented on its accessor there. */
public final class ProductsDraft {
    public String name = "";

    /** Every part, including all that {@link #tops} and the components refer to. */
    public List<PartDraft> parts = new ArrayList<>();

    public List<PartDraft> tops = new ArrayList<>();
    public List<String> warnings = new ArrayList<>();
}
