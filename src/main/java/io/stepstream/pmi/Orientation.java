package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.OrientationDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The coordinate system in which a dimension is measured. A linear distance runs along its x direction. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "orientation",
        propOrder = {"id", "location", "axis", "refDirection", "unit", "unitFactor"})
public final class Orientation {
    private long id;

    @XmlElementWrapper(name = "location")
    @XmlElement(name = "coordinate")
    private List<BigDecimal> location = new ArrayList<>();

    @XmlElementWrapper(name = "axis")
    @XmlElement(name = "ratio")
    private List<BigDecimal> axis = new ArrayList<>();

    @XmlElementWrapper(name = "ref_direction")
    @XmlElement(name = "ratio")
    private List<BigDecimal> refDirection = new ArrayList<>();

    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    /** For JAXB. */
    Orientation() {}

    Orientation(OrientationDraft draft) {
        id = draft.id;
        location = new ArrayList<>(draft.location);
        axis = new ArrayList<>(draft.axis);
        refDirection = new ArrayList<>(draft.refDirection);
        unit = draft.unit;
        unitFactor = draft.unitFactor;
    }

    /** Returns the instance number of the placement. */
    public long id() {
        return id;
    }

    /** Returns the coordinates of the origin. */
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

    /** Returns the unit of the coordinates. */
    public @Nullable String unit() {
        return unit;
    }

    /** Returns the size of one {@link #unit()} in millimetres. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }
}
