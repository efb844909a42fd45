package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.RelatedToleranceDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;

/** A relationship from one tolerance to another. */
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

    /** Returns the id of the other {@link Tolerance}. */
    public long id() {
        return id;
    }

    /** Returns the name of the relationship, such as {@code simultaneity}. */
    public String relation() {
        return relation;
    }
}
