package io.stepstream.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stepstream.diagnostic.Wording;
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

/** The assembly tree for a terminal. */
final class TreeText {
    private static final int DEEPEST_DRAWN = 40;

    private TreeText() {}

    static void write(Products products, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        if (products.parts().isEmpty()) {
            out.write(Wording.printable(products.name()) + ": no products\n");
        }
        Set<Part> shown = new HashSet<>();
        Outline.walk(products, row -> {
            shown.add(row.part());
            String note = row.note().isEmpty() ? "" : "  [" + row.note() + "]";
            out.write(branches(row) + Wording.printable(quantity(row.use()) + label(row.part())) + note + "\n");
        });
        String heading = shown.isEmpty() ? "" : "\nNot in the tree:\n";
        for (Part part : products.parts()) {
            if (!shown.contains(part)) {
                String view = isGiven(part.view()) ? "  view " + part.view() : "";
                out.write(heading + Wording.printable(label(part) + view) + "\n");
                heading = "";
            }
        }
        out.flush();
    }

    private static String branches(Outline.Row row) {
        if (row.level() > DEEPEST_DRAWN) {
            return "(level " + row.level() + ") ";
        }
        StringBuilder lines = new StringBuilder();
        for (Outline.Row above = row.parent(); above != null && above.level() > 0; above = above.parent()) {
            lines.insert(0, above.last() ? "   " : "│  ");
        }
        return row.level() == 0 ? "" : lines + (row.last() ? "└─ " : "├─ ");
    }

    private static String quantity(@Nullable Component use) {
        if (use == null) {
            return "";
        }
        String amount = use.quantity() == null
                ? "?"
                : use.quantity().stripTrailingZeros().toPlainString();
        return amount + (use.unit() == null ? "" : " " + use.unit()) + " × ";
    }

    private static String label(Part part) {
        List<String> words = new ArrayList<>();
        if (isGiven(part.number())) {
            words.add(part.number());
        }
        if (isGiven(part.name()) && !Objects.equals(part.name(), part.number())) {
            words.add(part.name());
        }
        if (words.isEmpty()) {
            words.add("#" + part.id());
        }
        if (isGiven(part.version())) {
            words.add("version " + part.version());
        }
        if (!part.files().isEmpty()) {
            words.add("→ " + String.join(", ", part.files()));
        }
        return String.join("  ", words);
    }

    private static boolean isGiven(@Nullable String text) {
        return text != null && !text.isBlank();
    }
}
