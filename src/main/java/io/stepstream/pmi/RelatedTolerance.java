package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.RelatedToleranceDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;

/** A tie to another tolerance. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "related_tolerance",
        propOrder = {"id", "relation"})
public final class RelatedTolerance {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "relation")
    private String relation = "";

    /** For JAXB. */
    RelatedTolerance() {}

    RelatedTolerance(RelatedToleranceDraft draft) {
        id = draft.id;
        relation = draft.relation;
    }

    /** The other tolerance's id. */
    public long id() {
        return id;
    }

    /** The file's name for the tie, such as {@code simultaneity}. */
    public String relation() {
        return relation;
    }
}
