package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.diagnostic.Wording;
import io.stepstream.product.Products;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "products",
        header = "Lists a document's parts, versions and assembly tree.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  stepstream products assembly.stp",
            "  stepstream products assembly.stp -o bom.csv",
            "  stepstream products assembly.stp --to json | jq -r '.parts[].files[]'"
        })
final class ProductsCommand implements Callable<Integer> {
    enum Style {
        TEXT,
        JSON,
        CSV
    }

    private final Terminal terminal;

    @Mixin
    private View view = new View();

    @Option(names = "--to", paramLabel = "FORMAT", description = "text, a tree (the default); json; or csv, a bill of materials.")
    private @Nullable Style to;

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    ProductsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Style style = to != null ? to : styleOf(view.ending());
        return view.show(options.stepstream(Check.STRUCTURE), terminal, document -> {
            Products products = document.products();
            for (String warning : products.warnings()) {
                terminal.err().println(Wording.printable(products.name() + ": warning: " + warning));
            }
            return switch (style) {
                case TEXT -> products::writeText;
                case JSON -> products::writeJson;
                case CSV -> products::writeCsv;
            };
        });
    }

    private static Style styleOf(String ending) {
        return switch (ending) {
            case "json" -> Style.JSON;
            case "csv" -> Style.CSV;
            case "", "txt" -> Style.TEXT;
            default -> throw new UsageException("the ending ." + ending + " names no format; add --to");
        };
    }
}
