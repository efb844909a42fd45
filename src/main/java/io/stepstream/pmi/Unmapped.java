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

    /** Returns the instance number. */
    public long id() {
        return id;
    }

    /**
     * Returns the entity name, or for a complex instance the names of its most specific entities joined by {@code +}.
     */
    public String type() {
        return type;
    }

    /** Returns a message that explains why the instance was not understood. */
    public String reason() {
        return reason;
    }
}
