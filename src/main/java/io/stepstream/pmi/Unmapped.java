package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.UnmappedDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlType;

/** An instance that is PMI and was not understood. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(propOrder = {"id", "type", "reason"})
public final class Unmapped {
    private long id;
    private String type = "";
    private String reason = "";

    /** For JAXB. */
    Unmapped() {}

    Unmapped(UnmappedDraft draft) {
        id = draft.id;
        type = draft.type;
        reason = draft.reason;
    }

    /** Returns its instance number. */
    public long id() {
        return id;
    }

    /** Returns its entity, or the leaf entities of a complex instance joined by {@code +}. */
    public String type() {
        return type;
    }

    /** Returns why it was not understood, for a person to read. */
    public String reason() {
        return reason;
    }
}
