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

/** One datum cell of a feature control frame, or one datum of a common datum in such a cell. */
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

    /** Such as {@code A}, or {@code A-B} for a common datum. Null if the file does not lead to a datum. */
    public @Nullable String label() {
        return label;
    }

    /** Such as {@code maximum_material_requirement}. Those with a value are here too. */
    public List<String> modifiers() {
        return Collections.unmodifiableList(modifiers);
    }

    /** The values of those modifiers that have one. */
    public List<ModifierValue> modifierValues() {
        return Collections.unmodifiableList(modifierValues);
    }

    /** The id of the {@link Datum}. Null for a common datum that has no instance of its own. */
    public @Nullable Long datum() {
        return datum;
    }

    /** The datums of a common datum, each with its own modifiers. */
    public List<DatumReference> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** The cell as it is drawn. */
    public String text() {
        return text;
    }
}
