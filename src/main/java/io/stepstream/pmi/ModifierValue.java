package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.ModifierValueDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The value of a datum reference's modifier. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "modifier_value",
        propOrder = {"modifier", "value"})
public final class ModifierValue {
    @XmlElement(name = "modifier")
    private String modifier = "";

    @XmlElement(name = "value")
    private @Nullable BigDecimal value;

    /** For JAXB. */
    ModifierValue() {}

    ModifierValue(ModifierValueDraft draft) {
        modifier = draft.modifier;
        value = draft.value;
    }

    /** Returns the modifier, such as {@code distance} or {@code projected}. */
    public String modifier() {
        return modifier;
    }

    /** Returns the value in the tolerance's unit, or null if it cannot be read. */
    public @Nullable BigDecimal value() {
        return value;
    }
}
