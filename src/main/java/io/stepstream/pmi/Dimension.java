package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.draft.DraftCopier;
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

/**
 * A size, or a distance or angle between two features, with its value and limits (ISO 10303-1050). Its numbers are in
 * its {@link #unit}; one that the file lacks is null.
 */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "dimension",
        propOrder = {
            "id",
            "kind",
            "name",
            "identifier",
            "description",
            "form",
            "nominal",
            "lowerDeviation",
            "upperDeviation",
            "lowerLimit",
            "upperLimit",
            "unit",
            "unitFactor",
            "fit",
            "fitDeviation",
            "fitGrade",
            "fitType",
            "fitSource",
            "modifiers",
            "basic",
            "reference",
            "principle",
            "qualifiers",
            "notes",
            "decimals",
            "toleranceDecimals",
            "unitLength",
            "geometryType",
            "radiusType",
            "diameterQualifier",
            "angleSelection",
            "fullAngle",
            "edgeDirection",
            "consideredAttribute",
            "directed",
            "orientation",
            "path",
            "appliesTo",
            "origin",
            "target",
            "features",
            "originFeatures",
            "text",
            "computed",
            "warnings"
        })
public final class Dimension {
    private long id;

    private String kind = "";

    private @Nullable String name;

    private @Nullable String identifier;

    private @Nullable String description;

    private @Nullable String form;

    private @Nullable BigDecimal nominal;

    @XmlElement(name = "lower_deviation")
    private @Nullable BigDecimal lowerDeviation;

    @XmlElement(name = "upper_deviation")
    private @Nullable BigDecimal upperDeviation;

    @XmlElement(name = "lower_limit")
    private @Nullable BigDecimal lowerLimit;

    @XmlElement(name = "upper_limit")
    private @Nullable BigDecimal upperLimit;

    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    private @Nullable String fit;

    @XmlElement(name = "fit_deviation")
    private @Nullable String fitDeviation;

    @XmlElement(name = "fit_grade")
    private @Nullable String fitGrade;

    @XmlElement(name = "fit_type")
    private @Nullable String fitType;

    @XmlElement(name = "fit_source")
    private @Nullable String fitSource;

    @XmlElementWrapper(name = "modifiers")
    @XmlElement(name = "modifier")
    private List<String> modifiers = new ArrayList<>();

    private boolean basic;

    private boolean reference;

    private String principle = "default";

    @XmlElementWrapper(name = "qualifiers")
    @XmlElement(name = "qualifier")
    private List<String> qualifiers = new ArrayList<>();

    @XmlElementWrapper(name = "notes")
    @XmlElement(name = "note")
    private List<String> notes = new ArrayList<>();

    private @Nullable Integer decimals;

    @XmlElement(name = "tolerance_decimals")
    private @Nullable Integer toleranceDecimals;

    @XmlElement(name = "unit_length")
    private @Nullable BigDecimal unitLength;

    @XmlElement(name = "geometry_type")
    private @Nullable String geometryType;

    @XmlElement(name = "radius_type")
    private @Nullable String radiusType;

    @XmlElement(name = "diameter_qualifier")
    private @Nullable String diameterQualifier;

    @XmlElement(name = "angle_selection")
    private @Nullable String angleSelection;

    @XmlElement(name = "full_angle")
    private @Nullable Boolean fullAngle;

    @XmlElement(name = "edge_direction")
    private @Nullable String edgeDirection;

    @XmlElement(name = "considered_attribute")
    private @Nullable String consideredAttribute;

    private boolean directed;

    private @Nullable Orientation orientation;

    private @Nullable MeasurementPath path;

    @XmlElement(name = "applies_to")
    private @Nullable Long appliesTo;

    private @Nullable Long origin;

    private @Nullable Long target;

    @XmlElementWrapper(name = "features")
    @XmlElement(name = "feature")
    private List<Feature> features = new ArrayList<>();

    @XmlElement(name = "origin_features")
    private @Nullable Integer originFeatures;

    private String text = "";

    @XmlElementWrapper(name = "computed")
    @XmlElement(name = "field")
    private List<String> computed = new ArrayList<>();

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    private List<String> warnings = new ArrayList<>();

    /** For JAXB. */
    Dimension() {}

    Dimension(DimensionDraft draft, DraftCopier copier) {
        id = draft.id;
        kind = draft.kind;
        name = draft.name;
        identifier = draft.identifier;
        description = draft.description;
        form = draft.form;
        nominal = draft.nominal;
        lowerDeviation = draft.lowerDeviation;
        upperDeviation = draft.upperDeviation;
        lowerLimit = draft.lowerLimit;
        upperLimit = draft.upperLimit;
        unit = draft.unit;
        unitFactor = draft.unitFactor;
        fit = draft.fit;
        fitDeviation = draft.fitDeviation;
        fitGrade = draft.fitGrade;
        fitType = draft.fitType;
        fitSource = draft.fitSource;
        modifiers = new ArrayList<>(draft.modifiers);
        basic = draft.basic;
        reference = draft.reference;
        principle = draft.principle;
        qualifiers = new ArrayList<>(draft.qualifiers);
        notes = new ArrayList<>(draft.notes);
        decimals = draft.decimals;
        toleranceDecimals = draft.toleranceDecimals;
        unitLength = draft.unitLength;
        geometryType = draft.geometryType;
        radiusType = draft.radiusType;
        diameterQualifier = draft.diameterQualifier;
        angleSelection = draft.angleSelection;
        fullAngle = draft.fullAngle;
        edgeDirection = draft.edgeDirection;
        consideredAttribute = draft.consideredAttribute;
        directed = draft.directed;
        orientation = copier.copy(draft.orientation, Orientation::new);
        path = copier.copy(draft.path, MeasurementPath::new);
        appliesTo = draft.appliesTo;
        origin = draft.origin;
        target = draft.target;
        features = copier.copyAll(draft.features, each -> new Feature(each, copier));
        originFeatures = draft.originFeatures;
        text = draft.text;
        computed = new ArrayList<>(draft.computed);
        warnings = new ArrayList<>(draft.warnings);
    }

    /** Returns its instance number. */
    public long id() {
        return id;
    }

    /**
     * Returns the 1050 entity, such as {@code diameter_size}; {@code dimensional_size} for a size of no kind that the
     * module knows.
     */
    public String kind() {
        return kind;
    }

    /** Returns the name that the file gives it, such as {@code diameter}. */
    public @Nullable String name() {
        return name;
    }

    /** Returns the id that the file gives it. */
    public @Nullable String identifier() {
        return identifier;
    }

    /** Returns the description of a location. */
    public @Nullable String description() {
        return description;
    }

    /**
     * Returns how the file gives the value: {@code nominal}, {@code plus_minus}, {@code range}, {@code minimum}, {@code
     * maximum} or {@code fit}; null if it gives none.
     */
    public @Nullable String form() {
        return form;
    }

    /** Returns the nominal value. */
    public @Nullable BigDecimal nominal() {
        return nominal;
    }

    /** Returns what is added to the nominal value to give the lower limit, with its sign. */
    public @Nullable BigDecimal lowerDeviation() {
        return lowerDeviation;
    }

    /** Returns what is added to the nominal value to give the upper limit, with its sign. */
    public @Nullable BigDecimal upperDeviation() {
        return upperDeviation;
    }

    /** Returns the least value allowed. */
    public @Nullable BigDecimal lowerLimit() {
        return lowerLimit;
    }

    /** Returns the greatest value allowed. */
    public @Nullable BigDecimal upperLimit() {
        return upperLimit;
    }

    /** Returns the unit of its numbers, such as {@code mm}, {@code in}, {@code deg} or {@code rad}. */
    public @Nullable String unit() {
        return unit;
    }

    /** Returns the millimetres, or degrees, in one unit. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }

    /** Returns the ISO 286 class, such as {@code H7}. */
    public @Nullable String fit() {
        return fit;
    }

    /** Returns the letters of the class, such as {@code H}. */
    public @Nullable String fitDeviation() {
        return fitDeviation;
    }

    /** Returns the grade of the class, such as {@code 7}. */
    public @Nullable String fitGrade() {
        return fitGrade;
    }

    /** Returns what the file says that the class is for, such as {@code hole}. */
    public @Nullable String fitType() {
        return fitType;
    }

    /** Returns where the file says that the class is defined. */
    public @Nullable String fitSource() {
        return fitSource;
    }

    /**
     * Returns the modifiers in order, as the module spells them: {@code two_point_size}. One that it lacks is kept,
     * with a warning.
     */
    public List<String> modifiers() {
        return Collections.unmodifiableList(modifiers);
    }

    /** Returns whether it is theoretically exact, drawn in a box. */
    public boolean basic() {
        return basic;
    }

    /** Returns whether it is auxiliary, drawn in parentheses. */
    public boolean reference() {
        return reference;
    }

    /** Returns {@code envelope_requirement}, {@code independency} or {@code default}. */
    public String principle() {
        return principle;
    }

    /** Returns what the file calls its values besides limits, such as {@code average} or {@code designed}. */
    public List<String> qualifiers() {
        return Collections.unmodifiableList(qualifiers);
    }

    /** Returns the texts that go with it. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Returns the digits displayed after the point of the value; null also if it was converted to another unit. */
    public @Nullable Integer decimals() {
        return decimals;
    }

    /** Returns the same for the deviations. */
    public @Nullable Integer toleranceDecimals() {
        return toleranceDecimals;
    }

    /** Returns the length over which the tolerance holds; for an angle, in millimetres. */
    public @Nullable BigDecimal unitLength() {
        return unitLength;
    }

    /** Returns what a diameter or radius is of, such as {@code spherical_diameter}. */
    public @Nullable String geometryType() {
        return geometryType;
    }

    /** Returns {@code centred} or {@code adjoining}. */
    public @Nullable String radiusType() {
        return radiusType;
    }

    /** Returns where on round features a distance is taken, such as {@code centre_outer}. */
    public @Nullable String diameterQualifier() {
        return diameterQualifier;
    }

    /** Returns which of the angles is meant: {@code equal}, {@code large} or {@code small}. */
    public @Nullable String angleSelection() {
        return angleSelection;
    }

    /** Returns false if an angular size is a half angle, taken from the centre line. */
    public @Nullable Boolean fullAngle() {
        return fullAngle;
    }

    /**
     * Returns the side of an edge of undefined shape: {@code true_neighbor}, {@code false_neighbor} or {@code
     * both_neighbors}.
     */
    public @Nullable String edgeDirection() {
        return edgeDirection;
    }

    /** Returns the attribute of a machining feature that it measures. */
    public @Nullable String consideredAttribute() {
        return consideredAttribute;
    }

    /** Returns whether a location is measured from its origin to its target, and not either way. */
    public boolean directed() {
        return directed;
    }

    /** Returns the axes in which it is measured. */
    public @Nullable Orientation orientation() {
        return orientation;
    }

    /** Returns the path along which it is measured. */
    public @Nullable MeasurementPath path() {
        return path;
    }

    /** Returns the instance number of the shape aspect that a size is of. */
    public @Nullable Long appliesTo() {
        return appliesTo;
    }

    /** Returns the instance number of the shape aspect at which a location starts. */
    public @Nullable Long origin() {
        return origin;
    }

    /** Returns the instance number of the shape aspect at which a location ends. */
    public @Nullable Long target() {
        return target;
    }

    /** Returns what it applies to; for a location, first those of the origin and then those of the target. */
    public List<Feature> features() {
        return Collections.unmodifiableList(features);
    }

    /** Returns how many of the features of a location belong to its origin. */
    public @Nullable Integer originFeatures() {
        return originFeatures;
    }

    /** Returns the callout, such as {@code ⌀20 +0.05/-0.10}. */
    public String text() {
        return text;
    }

    /** Returns the names of the fields that were worked out, and are not in the file. */
    public List<String> computed() {
        return Collections.unmodifiableList(computed);
    }

    /** Returns what was odd about it, or not understood. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
