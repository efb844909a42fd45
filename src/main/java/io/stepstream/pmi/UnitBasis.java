package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.UnitBasisDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The length or area for each of which a tolerance holds, as in 0.1 / 25. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "unit_basis",
        propOrder = {"shape", "size", "sizeUnit", "secondSize", "secondSizeUnit"})
public final class UnitBasis {
    @XmlElement(name = "shape")
    private String shape = "";

    @XmlElement(name = "size")
    private @Nullable BigDecimal size;

    @XmlElement(name = "size_unit")
    private @Nullable String sizeUnit;

    @XmlElement(name = "second_size")
    private @Nullable BigDecimal secondSize;

    @XmlElement(name = "second_size_unit")
    private @Nullable String secondSizeUnit;

    /** For JAXB. */
    UnitBasis() {}

    UnitBasis(UnitBasisDraft draft) {
        shape = draft.shape;
        size = draft.size;
        sizeUnit = draft.sizeUnit;
        secondSize = draft.secondSize;
        secondSizeUnit = draft.secondSizeUnit;
    }

    /** Either {@code length}, {@code angle} or the type of an area, such as {@code rectangular}. */
    public String shape() {
        return shape;
    }

    /** The first size. */
    public @Nullable BigDecimal size() {
        return size;
    }

    /** The tolerance's unit, or a unit of angle. */
    public @Nullable String sizeUnit() {
        return sizeUnit;
    }

    /** The second size of an area that has two. */
    public @Nullable BigDecimal secondSize() {
        return secondSize;
    }

    /** The tolerance's unit, or a unit of angle. */
    public @Nullable String secondSizeUnit() {
        return secondSizeUnit;
    }
}
