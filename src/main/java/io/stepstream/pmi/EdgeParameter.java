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

/** A toleranced length or angle of an {@link EdgeFeature}. */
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

    public long id() {
        return id;
    }

    /**
     * One of {@code bevel_width}, {@code bevel_angle}, {@code step_width}, {@code step_depth} and {@code
     * radius_length}.
     */
    public String name() {
        return name;
    }

    /**
     * How it is toleranced: {@code plus_minus}, {@code symmetrical}, {@code statistical}, {@code minimum}, {@code
     * maximum}, {@code nominal}, {@code typical}, {@code qualified} or {@code generic}.
     */
    public String form() {
        return form;
    }

    public @Nullable BigDecimal nominal() {
        return nominal;
    }

    public @Nullable BigDecimal lowerDeviation() {
        return lowerDeviation;
    }

    public @Nullable BigDecimal upperDeviation() {
        return upperDeviation;
    }

    public @Nullable BigDecimal lowerLimit() {
        return lowerLimit;
    }

    public @Nullable BigDecimal upperLimit() {
        return upperLimit;
    }

    public @Nullable String unit() {
        return unit;
    }

    /** The millimetres, or degrees, in one of the unit. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }

    /** Every value that the file gives, also those that are no limit or nominal value. */
    public List<Amount> values() {
        return Collections.unmodifiableList(values);
    }

    /** The fields that follow from others and are not in the file. */
    public List<String> computed() {
        return Collections.unmodifiableList(computed);
    }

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

        public long id() {
            return id;
        }

        public @Nullable String name() {
            return name;
        }

        /** Its type qualifier, as {@code minimum}. */
        public @Nullable String qualifier() {
            return qualifier;
        }

        public BigDecimal value() {
            return value;
        }

        public @Nullable String unit() {
            return unit;
        }

        /** The millimetres, or degrees, in one of the unit. */
        public @Nullable BigDecimal unitFactor() {
            return unitFactor;
        }
    }
}
