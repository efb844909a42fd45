package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DraftCopier;
import io.stepstream.internal.view.pmi.draft.EdgeAmountDraft;
import io.stepstream.internal.view.pmi.draft.EdgeParameterDraft;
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

/** A length or angle of an {@link EdgeFeature}, with its tolerance. A value that the file lacks is null. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "edge_parameter",
        propOrder = {
            "id",
            "name",
            "form",
            "nominal",
            "lowerDeviation",
            "upperDeviation",
            "lowerLimit",
            "upperLimit",
            "unit",
            "unitFactor",
            "values",
            "computed",
            "text"
        })
public final class EdgeParameter {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "name")
    private String name = "";

    @XmlElement(name = "form")
    private String form = "";

    @XmlElement(name = "nominal")
    private @Nullable BigDecimal nominal;

    @XmlElement(name = "lower_deviation")
    private @Nullable BigDecimal lowerDeviation;

    @XmlElement(name = "upper_deviation")
    private @Nullable BigDecimal upperDeviation;

    @XmlElement(name = "lower_limit")
    private @Nullable BigDecimal lowerLimit;

    @XmlElement(name = "upper_limit")
    private @Nullable BigDecimal upperLimit;

    @XmlElement(name = "unit")
    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    @XmlElementWrapper(name = "values")
    @XmlElement(name = "value")
    private List<Amount> values = new ArrayList<>();

    @XmlElementWrapper(name = "computed")
    @XmlElement(name = "field")
    private List<String> computed = new ArrayList<>();

    @XmlElement(name = "text")
    private String text = "";

    /** For JAXB. */
    EdgeParameter() {}

    EdgeParameter(EdgeParameterDraft draft, DraftCopier copier) {
        id = draft.id;
        name = draft.name;
        form = draft.form;
        nominal = draft.nominal;
        lowerDeviation = draft.lowerDeviation;
        upperDeviation = draft.upperDeviation;
        lowerLimit = draft.lowerLimit;
        upperLimit = draft.upperLimit;
        unit = draft.unit;
        unitFactor = draft.unitFactor;
        values = copier.copyAll(draft.values, Amount::new);
        computed = new ArrayList<>(draft.computed);
        text = draft.text;
    }

    /** Returns the instance number of the representation that holds the values. */
    public long id() {
        return id;
    }

    /**
     * Returns {@code bevel_width}, {@code bevel_angle}, {@code step_width}, {@code step_depth} or {@code
     * radius_length}.
     */
    public String name() {
        return name;
    }

    /**
     * Returns the form of the tolerance: {@code plus_minus}, {@code symmetrical}, {@code statistical}, {@code minimum},
     * {@code maximum}, {@code nominal}, {@code typical}, {@code qualified} or {@code generic}.
     */
    public String form() {
        return form;
    }

    /** Returns the nominal value. */
    public @Nullable BigDecimal nominal() {
        return nominal;
    }

    /** Returns the lower limit minus the nominal value. */
    public @Nullable BigDecimal lowerDeviation() {
        return lowerDeviation;
    }

    /** Returns the upper limit minus the nominal value. */
    public @Nullable BigDecimal upperDeviation() {
        return upperDeviation;
    }

    /** Returns the smallest value allowed. */
    public @Nullable BigDecimal lowerLimit() {
        return lowerLimit;
    }

    /** Returns the largest value allowed. */
    public @Nullable BigDecimal upperLimit() {
        return upperLimit;
    }

    /** Returns the unit of the parameter's numbers, such as {@code mm} or {@code deg}. */
    public @Nullable String unit() {
        return unit;
    }

    /** Returns the size of one {@link #unit()} in millimetres, or in degrees for an angle. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }

    /** Returns every value in the file, including those that are neither a limit nor the nominal value. */
    public List<Amount> values() {
        return Collections.unmodifiableList(values);
    }

    /** Returns the names of the fields that were computed rather than read, such as {@code lower_limit}. */
    public List<String> computed() {
        return Collections.unmodifiableList(computed);
    }

    /** Returns the value and its tolerance as text, such as {@code 1.2 +0.2/-0.1}. */
    public String text() {
        return text;
    }

    /** One value of a parameter. */
    @XmlAccessorType(XmlAccessType.FIELD)
    @XmlType(
            name = "edge_amount",
            propOrder = {"id", "name", "qualifier", "value", "unit", "unitFactor"})
    public static final class Amount {
        @XmlElement(name = "id")
        private long id;

        @XmlElement(name = "name")
        private @Nullable String name;

        @XmlElement(name = "qualifier")
        private @Nullable String qualifier;

        @XmlElement(name = "value")
        private BigDecimal value = BigDecimal.ZERO;

        @XmlElement(name = "unit")
        private @Nullable String unit;

        @XmlElement(name = "unit_factor")
        private @Nullable BigDecimal unitFactor;

        /** For JAXB. */
        Amount() {}

        Amount(EdgeAmountDraft draft) {
            id = draft.id;
            name = draft.name;
            qualifier = draft.qualifier;
            value = draft.value;
            unit = draft.unit;
            unitFactor = draft.unitFactor;
        }

        /** Returns the instance number of the measure. */
        public long id() {
            return id;
        }

        /** Returns the name of the measure, or null if it has none. */
        public @Nullable String name() {
            return name;
        }

        /** Returns what kind of value this is, such as {@code minimum}, or null if the file does not say. */
        public @Nullable String qualifier() {
            return qualifier;
        }

        /** Returns the number, in the {@link #unit()}. A ratio is a fraction, even if the file has a percentage. */
        public BigDecimal value() {
            return value;
        }

        /** Returns the unit, such as {@code mm}, {@code deg} or {@code ratio}, or null if it is unknown. */
        public @Nullable String unit() {
            return unit;
        }

        /**
         * Returns the size of one {@link #unit()} in millimetres, or in degrees for an angle. Returns null for a ratio.
         */
        public @Nullable BigDecimal unitFactor() {
            return unitFactor;
        }
    }
}
