package io.stepstream.product;

import io.stepstream.internal.view.product.draft.PartDraft;
import io.stepstream.internal.view.product.draft.ProductsDraft;
import io.stepstream.internal.view.product.draft.ProductsFactory;
import io.stepstream.internal.view.product.output.BillOfMaterials;
import io.stepstream.internal.view.product.output.ProductsJson;
import io.stepstream.internal.view.product.output.TreeText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The parts of a document, and how they are assembled. */
public final class Products {
    static {
        ProductsFactory.register(Products::new);
    }

    private final String name;
    private final List<Part> parts;
    private final List<Part> tops;
    private final List<String> warnings;

    /** Creates all parts and then links them, without recursion, since an assembly may be very deep or cyclic. */
    Products(ProductsDraft draft) {
        IdentityHashMap<PartDraft, Part> copies = new IdentityHashMap<>();
        draft.parts.forEach(part -> copies.put(part, new Part(part)));
        Function<PartDraft, Part> copyOf = part -> Objects.requireNonNull(copies.get(part));
        copies.forEach((part, copy) -> copy.copyComponents(part, copyOf));
        name = draft.name;
        parts = draft.parts.stream().map(copyOf).toList();
        tops = draft.tops.stream().map(copyOf).toList();
        warnings = List.copyOf(draft.warnings);
    }

    /** Returns the document's name. */
    public String name() {
        return name;
    }

    /** Returns each part and assembly once, however often it is used. */
    public List<Part> parts() {
        return parts;
    }

    /** Returns the roots of the assembly tree: the parts that no assembly uses. */
    public List<Part> tops() {
        return tops;
    }

    /** Returns warnings about the assembly structure, each of which names an instance number. */
    public List<String> warnings() {
        return warnings;
    }

    /** Writes the assembly tree for people to read, in UTF-8. The stream is flushed and left open. */
    public void writeText(OutputStream out) throws IOException {
        new TreeText().write(this, out);
    }

    /** Writes JSON, as json-schema/products.schema.json describes it. The stream is flushed and left open. */
    public void writeJson(OutputStream out) throws IOException {
        new ProductsJson().write(this, out);
    }

    /** Writes a bill of materials for a spreadsheet. The stream is flushed and left open. */
    public void writeCsv(OutputStream out) throws IOException {
        new BillOfMaterials().write(this, out);
    }
}
