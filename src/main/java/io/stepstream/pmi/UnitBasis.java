package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.UnitBasisDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The length or area per which a tolerance applies, such as the 25 in {@code 0.1 / 25}. */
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

    /** Returns {@code length}, {@code angle}, or the shape of an area, such as {@code rectangular}. */
    public String shape() {
        return shape;
    }

    /** Returns the length or angle, or the first size of an area. */
    public @Nullable BigDecimal size() {
        return size;
    }

    /** Returns the unit of the {@link #size()}: the tolerance's unit, or {@code deg} for an angle. */
    public @Nullable String sizeUnit() {
        return sizeUnit;
    }

    /** Returns the second size of an area that has two, and otherwise null. */
    public @Nullable BigDecimal secondSize() {
        return secondSize;
    }

    /** Returns the unit of the {@link #secondSize()}: the tolerance's unit, or {@code deg} for an angle. */
    public @Nullable String secondSizeUnit() {
        return secondSizeUnit;
    }
}
