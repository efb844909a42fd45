package io.stepstream.internal.view.product.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.product.Component;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the assembly tree as text for a terminal. */
public final class TreeText extends OutputFormat<Products> {
    private static final int MAX_INDENTED_LEVEL = 40;

    public TreeText() {
        super("text", "text/plain; charset=utf-8", ".txt");
    }

    @Override
    public boolean isConcatenable() {
        return true;
    }

    @Override
    public List<String> write(Products products, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        if (products.parts().isEmpty()) {
            out.write(Messages.printable(products.name()) + ": no products\n");
        }
        Set<Part> shown = new HashSet<>();
        TreeRows.walk(products, row -> {
            shown.add(row.part());
            String note = row.note().isEmpty() ? "" : "  [" + row.note() + "]";
            out.write(branches(row) + Messages.printable(quantity(row.component()) + label(row.part())) + note + "\n");
        });
        String heading = shown.isEmpty() ? "" : "\nNot in the tree:\n";
        for (Part part : products.parts()) {
            if (!shown.contains(part)) {
                String view = isNotBlank(part.view()) ? "  view " + part.view() : "";
                out.write(heading + Messages.printable(label(part) + view) + "\n");
                heading = "";
            }
        }
        out.flush();
        return List.of();
    }

    private static String branches(TreeRows.Row row) {
        if (row.level() > MAX_INDENTED_LEVEL) {
            return "(level " + row.level() + ") ";
        }
        StringBuilder lines = new StringBuilder();
        for (TreeRows.Row above = row.parent(); above != null && above.level() > 0; above = above.parent()) {
            lines.insert(0, above.last() ? "   " : "│  ");
        }
        return row.level() == 0 ? "" : lines + (row.last() ? "└─ " : "├─ ");
    }

    private static String quantity(@Nullable Component component) {
        if (component == null) {
            return "";
        }
        String amount = component.quantity() == null
                ? "?"
                : component.quantity().stripTrailingZeros().toPlainString();
        return amount + (component.unit() == null ? "" : " " + component.unit()) + " × ";
    }

    private static String label(Part part) {
        List<String> words = new ArrayList<>();
        if (isNotBlank(part.number())) {
            words.add(part.number());
        }
        if (isNotBlank(part.name()) && !Objects.equals(part.name(), part.number())) {
            words.add(part.name());
        }
        if (words.isEmpty()) {
            words.add("#" + part.id());
        }
        if (isNotBlank(part.version())) {
            words.add("version " + part.version());
        }
        if (!part.files().isEmpty()) {
            words.add("→ " + String.join(", ", part.files()));
        }
        return String.join("  ", words);
    }

    private static boolean isNotBlank(@Nullable String text) {
        return text != null && !text.isBlank();
    }
}
