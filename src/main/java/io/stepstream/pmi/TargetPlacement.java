package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.TargetPlacementDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The position and orientation of a datum target, in the coordinates of its part. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "target_placement",
        propOrder = {"location", "axis", "refDirection"})
public final class TargetPlacement {
    @XmlElementWrapper(name = "location")
    @XmlElement(name = "coordinate")
    private List<BigDecimal> location = new ArrayList<>();

    @XmlElementWrapper(name = "axis")
    @XmlElement(name = "ratio")
    private List<BigDecimal> axis = new ArrayList<>();

    @XmlElementWrapper(name = "ref_direction")
    @XmlElement(name = "ratio")
    private List<BigDecimal> refDirection = new ArrayList<>();

    /** For JAXB. */
    TargetPlacement() {}

    TargetPlacement(TargetPlacementDraft draft) {
        location = new ArrayList<>(draft.location);
        axis = new ArrayList<>(draft.axis);
        refDirection = new ArrayList<>(draft.refDirection);
    }

    /** Returns the coordinates of the origin, in the target's unit. */
    public List<BigDecimal> location() {
        return Collections.unmodifiableList(location);
    }

    /** Returns the z direction, or an empty list if the file leaves it at its default. */
    public List<BigDecimal> axis() {
        return Collections.unmodifiableList(axis);
    }

    /** Returns the x direction, or an empty list if the file leaves it at its default. */
    public List<BigDecimal> refDirection() {
        return Collections.unmodifiableList(refDirection);
    }
}
