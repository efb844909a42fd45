package io.stepstream.cli;

import io.stepstream.Check;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.product.Products;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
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
        TEXT(".txt"),
        JSON(".json"),
        CSV(".csv");

        final String ending;

        Style(String ending) {
            this.ending = ending;
        }

        static Optional<Style> ofFileName(String name) {
            return Arrays.stream(values())
                    .filter(style -> name.toLowerCase(Locale.ROOT).endsWith(style.ending))
                    .findFirst();
        }
    }

    private final Terminal terminal;

    @Mixin
    private View view;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "text, a tree (the default); json; or csv, a bill of materials.")
    private @Nullable Style to;

    @Mixin
    private ReadOptions options = new ReadOptions();

    @Mixin
    HelpOption help = new HelpOption();

    ProductsCommand(Terminal terminal) {
        this.terminal = terminal;
        view = new View(terminal, "products");
    }

    @Override
    public Integer call() throws IOException {
        Style style = to != null ? to : view.format(Style.TEXT, Style::ofFileName);
        return view.show(options.stepstream(Check.STRUCTURE), style.ending, document -> {
            Products products = document.products();
            AtomicFile.Content content =
                    switch (style) {
                        case TEXT -> products::writeText;
                        case JSON -> products::writeJson;
                        case CSV -> products::writeCsv;
                    };
            return file -> {
                if (file == null) {
                    content.writeTo(terminal.out());
                } else {
                    AtomicFile.write(file, content);
                }
                return products.warnings();
            };
        });
    }
}
