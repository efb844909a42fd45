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

    /**
     * One use of a part in an assembly.
     *
     * @param id the instance number of the usage
     * @param number the identifier that the file gives this use
     * @param name the name that the file gives this use
     * @param designator the reference designator, such as {@code R12}
     */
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

    /** Returns the part that is used. */
    public Part part() {
        return part;
    }

    /** Returns how much of the part one assembly contains, or null if a quantity in the file cannot be read. */
    public @Nullable BigDecimal quantity() {
        return quantity;
    }

    /** Returns the unit of the quantity, or null if it counts pieces. */
    public @Nullable String unit() {
        return unit;
    }

    /**
     * Returns whether this component closes a cycle, because its part contains the assembly that uses it. A traversal
     * that does not descend into such components always ends.
     */
    public boolean cyclic() {
        return cyclic;
    }

    /** Returns the individual uses that this component sums up. */
    public List<Occurrence> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }
}
