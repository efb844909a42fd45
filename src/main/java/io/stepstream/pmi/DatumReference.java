package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DatumReferenceDraft;
import io.stepstream.internal.view.pmi.draft.DraftCopier;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reference from a tolerance to a datum. It is one datum cell of a feature control frame (the row of boxes in which a
 * drawing shows a tolerance), or one member of a common datum in such a cell.
 */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "datum_reference",
        propOrder = {"label", "modifiers", "modifierValues", "datum", "elements", "text"})
public final class DatumReference {
    @XmlElement(name = "label")
    private @Nullable String label;

    @XmlElementWrapper(name = "modifiers")
    @XmlElement(name = "modifier")
    private List<String> modifiers = new ArrayList<>();

    @XmlElementWrapper(name = "modifier_values")
    @XmlElement(name = "value")
    private List<ModifierValue> modifierValues = new ArrayList<>();

    @XmlElement(name = "datum")
    private @Nullable Long datum;

    @XmlElementWrapper(name = "elements")
    @XmlElement(name = "element")
    private List<DatumReference> elements = new ArrayList<>();

    @XmlElement(name = "text")
    private String text = "";

    /** For JAXB. */
    DatumReference() {}

    DatumReference(DatumReferenceDraft draft, DraftCopier copier) {
        label = draft.label;
        modifiers = new ArrayList<>(draft.modifiers);
        modifierValues = copier.copyAll(draft.modifierValues, ModifierValue::new);
        datum = draft.datum;
        elements = copier.copyAll(draft.elements, each -> new DatumReference(each, copier));
        text = draft.text;
    }

    /**
     * Returns the label, such as {@code A}, or {@code A-B} for a common datum. Returns null if the reference leads to
     * no datum with a label.
     */
    public @Nullable String label() {
        return label;
    }

    /** Returns the modifiers, such as {@code maximum_material_requirement}, including those that have a value. */
    public List<String> modifiers() {
        return Collections.unmodifiableList(modifiers);
    }

    /** Returns the values of the modifiers that have one. */
    public List<ModifierValue> modifierValues() {
        return Collections.unmodifiableList(modifierValues);
    }

    /**
     * Returns the id of the {@link Datum}, or null if the datum is missing or is a common datum with no instance of its
     * own.
     */
    public @Nullable Long datum() {
        return datum;
    }

    /** Returns the members of a common datum, each with its own modifiers. The list is empty for other datums. */
    public List<DatumReference> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** Returns the text of the cell as a drawing shows it. */
    public String text() {
        return text;
    }
}
