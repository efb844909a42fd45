package io.stepstream.internal.view.product;

import io.stepstream.Document;
import io.stepstream.internal.view.product.output.BillOfMaterials;
import io.stepstream.internal.view.product.output.ProductsJson;
import io.stepstream.internal.view.product.output.TreeText;
import io.stepstream.internal.view.product.read.ProductExtractor;
import io.stepstream.internal.view.spi.DocumentAccess;
import io.stepstream.internal.view.spi.OptionValues;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.internal.view.spi.View;
import io.stepstream.product.Products;
import java.io.IOException;
import java.util.List;

/** The {@code products} view. */
public final class ProductsView implements View<Products> {
    private static final List<OutputFormat<Products>> FORMATS =
            List.of(new TreeText(), new ProductsJson(), new BillOfMaterials());

    /** Extracts a document's parts and assembly tree. */
    public static Products read(Document document) throws IOException {
        return DocumentAccess.withGraph(
                document,
                graph -> ProductExtractor.extract(graph, document.report().name()));
    }

    @Override
    public String name() {
        return "products";
    }

    @Override
    public String summary() {
        return "Lists a document's parts, versions and assembly tree.";
    }

    @Override
    public List<String> description() {
        return List.of("As text it is a tree, and as csv a bill of materials.");
    }

    @Override
    public List<String> examples() {
        return List.of(
                "stepstream products assembly.stp",
                "stepstream products assembly.stp -o bom.csv",
                "stepstream products assembly.stp --to json | jq -r '.parts[].files[]'");
    }

    @Override
    public List<OutputFormat<Products>> formats() {
        return FORMATS;
    }

    @Override
    public Products extract(Document document, OptionValues options) throws IOException {
        return read(document);
    }

    @Override
    public List<String> warnings(Products products) {
        return products.warnings();
    }
}
