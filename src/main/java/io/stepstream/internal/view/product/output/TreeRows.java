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

/** The tree as rows, depth first, with a sub-assembly at each place where it is used. */
public final class TreeRows {
    /** Thirty assemblies that each use the next in two ways make a thousand million rows. */
    public static final int MAX_REPEATED_ROWS = 1_000_000;

    private static final int MAX_TOTAL_DIGITS = 30;

    /**
     * One place in the tree.
     *
     * @param total the quantity in one of the top product
     * @param last whether no further row has the same parent
     * @param note why the part's components do not follow, or empty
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
