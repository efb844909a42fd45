package io.stepstream.internal.view.product.output;

import io.stepstream.product.Component;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expands the assembly tree into rows, depth first. A sub-assembly is repeated wherever it is used. */
public final class TreeRows {
    /**
     * After this many repeated rows, a sub-assembly is no longer expanded again. Without a limit, thirty levels that
     * each use the next twice would produce a billion rows.
     */
    public static final int MAX_REPEATED_ROWS = 1_000_000;

    private static final int MAX_TOTAL_DIGITS = 30;

    /**
     * One position in the tree.
     *
     * @param component how the parent uses the part, or null for a root
     * @param total the quantity of the part in one root product, or null if it is unknown or has too many digits
     * @param last whether this is the last row with this parent
     * @param note why the part's components do not follow, or an empty string
     */
    public record Row(
            @Nullable Row parent,
            int level,
            Part part,
            @Nullable Component component,
            @Nullable BigDecimal total,
            boolean last,
            String note) {}

    public interface RowConsumer {
        void accept(Row row) throws IOException;
    }

    private TreeRows() {}

    public static void walk(Products products, RowConsumer consumer) throws IOException {
        Set<Part> listed = new HashSet<>();
        long repeated = 0;
        for (Part top : products.tops()) {
            Deque<Row> waiting = new ArrayDeque<>(List.of(new Row(null, 0, top, null, BigDecimal.ONE, true, "")));
            while (!waiting.isEmpty()) {
                Row row = waiting.pop();
                List<Component> components = row.note().isEmpty() ? row.part().components() : List.of();
                if (!components.isEmpty() && !listed.add(row.part())) {
                    repeated += components.size();
                    if (repeated > MAX_REPEATED_ROWS) {
                        consumer.accept(new Row(
                                row.parent(),
                                row.level(),
                                row.part(),
                                row.component(),
                                row.total(),
                                row.last(),
                                "components as above"));
                        continue;
                    }
                }
                consumer.accept(row);
                for (int i = components.size() - 1; i >= 0; i--) {
                    waiting.push(childRow(row, components.get(i), i == components.size() - 1));
                }
            }
        }
    }

    private static Row childRow(Row parent, Component component, boolean last) {
        BigDecimal total = parent.total() == null || component.quantity() == null
                ? null
                : parent.total().multiply(component.quantity()).stripTrailingZeros();
        boolean readable =
                total != null && total.precision() <= MAX_TOTAL_DIGITS && Math.abs(total.scale()) <= MAX_TOTAL_DIGITS;
        return new Row(
                parent,
                parent.level() + 1,
                component.part(),
                component,
                readable ? total : null,
                last,
                component.cyclic() ? "contains itself" : "");
    }
}
