package io.stepstream.product;

import io.stepstream.internal.view.product.draft.ComponentDraft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the uses of one part in one assembly. */
public final class Component {
    private final Part part;
    private final @Nullable String unit;
    private final @Nullable BigDecimal quantity;
    private final boolean cyclic;
    private final List<Occurrence> occurrences;

    /** One use: its instance number, and the number, name and reference designator that the file gives it. */
    public record Occurrence(
            long id,
            @Nullable String number,
            @Nullable String name,
            @Nullable String designator) {}

    Component(ComponentDraft draft, Part part) {
        this.part = part;
        unit = draft.unit;
        quantity = draft.quantity;
        cyclic = draft.cyclic;
        occurrences = new ArrayList<>(draft.occurrences);
    }

    public Part part() {
        return part;
    }

    /** Returns how much of the part one assembly takes; null where the file's quantity cannot be read. */
    public @Nullable BigDecimal quantity() {
        return quantity;
    }

    /** Returns the quantity's unit; null for pieces. */
    public @Nullable String unit() {
        return unit;
    }

    /** Returns whether the part contains the assembly that uses it. A walk that stops at these comes to an end. */
    public boolean cyclic() {
        return cyclic;
    }

    public List<Occurrence> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }
}
