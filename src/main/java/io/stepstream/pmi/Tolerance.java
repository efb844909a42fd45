package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DraftCopier;
import io.stepstream.internal.view.pmi.draft.ToleranceDraft;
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

/** A geometric tolerance: one row of a feature control frame. A value that the file lacks is null. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "tolerance",
        propOrder = {
            "id",
            "kind",
            "name",
            "description",
            "magnitude",
            "unit",
            "unitFactor",
            "zone",
            "modifiers",
            "datums",
            "projectedLength",
            "projectedOffset",
            "projectionEnd",
            "zoneFeatures",
            "displacement",
            "maximumTolerance",
            "perUnit",
            "runoutAngle",
            "between",
            "indicators",
            "compositeFrame",
            "compositeRow",
            "related",
            "features",
            "cells",
            "notes",
            "text",
            "warnings"
        })
public final class Tolerance {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "kind")
    private String kind = "";

    @XmlElement(name = "name")
    private @Nullable String name;

    @XmlElement(name = "description")
    private @Nullable String description;

    @XmlElement(name = "magnitude")
    private @Nullable BigDecimal magnitude;

    @XmlElement(name = "unit")
    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    @XmlElement(name = "zone")
    private @Nullable String zone;

    @XmlElementWrapper(name = "modifiers")
    @XmlElement(name = "modifier")
    private List<String> modifiers = new ArrayList<>();

    @XmlElementWrapper(name = "datums")
    @XmlElement(name = "datum")
    private List<DatumReference> datums = new ArrayList<>();

    @XmlElement(name = "projected_length")
    private @Nullable BigDecimal projectedLength;

    @XmlElement(name = "projected_offset")
    private @Nullable BigDecimal projectedOffset;

    @XmlElementWrapper(name = "projection_end")
    @XmlElement(name = "feature")
    private List<Feature> projectionEnd = new ArrayList<>();

    @XmlElementWrapper(name = "zone_features")
    @XmlElement(name = "feature")
    private List<Feature> zoneFeatures = new ArrayList<>();

    @XmlElement(name = "displacement")
    private @Nullable BigDecimal displacement;

    @XmlElement(name = "maximum_tolerance")
    private @Nullable BigDecimal maximumTolerance;

    @XmlElement(name = "per_unit")
    private @Nullable UnitBasis perUnit;

    @XmlElement(name = "runout_angle")
    private @Nullable BigDecimal runoutAngle;

    @XmlElementWrapper(name = "between")
    @XmlElement(name = "end")
    private List<String> between = new ArrayList<>();

    @XmlElementWrapper(name = "indicators")
    @XmlElement(name = "indicator")
    private List<ZoneIndicator> indicators = new ArrayList<>();

    @XmlElement(name = "composite_frame")
    private @Nullable Long compositeFrame;

    @XmlElement(name = "composite_row")
    private @Nullable Integer compositeRow;

    @XmlElementWrapper(name = "related")
    @XmlElement(name = "tolerance")
    private List<RelatedTolerance> related = new ArrayList<>();

    @XmlElementWrapper(name = "features")
    @XmlElement(name = "feature")
    private List<Feature> features = new ArrayList<>();

    @XmlElementWrapper(name = "cells")
    @XmlElement(name = "cell")
    private List<String> cells = new ArrayList<>();

    @XmlElementWrapper(name = "notes")
    @XmlElement(name = "note")
    private List<String> notes = new ArrayList<>();

    @XmlElement(name = "text")
    private String text = "";

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    private List<String> warnings = new ArrayList<>();

    /** For JAXB. */
    Tolerance() {}

    Tolerance(ToleranceDraft draft, DraftCopier copier) {
        id = draft.id;
        kind = draft.kind;
        name = draft.name;
        description = draft.description;
        magnitude = draft.magnitude;
        unit = draft.unit;
        unitFactor = draft.unitFactor;
        zone = draft.zone;
        modifiers = new ArrayList<>(draft.modifiers);
        datums = copier.copyAll(draft.datums, each -> new DatumReference(each, copier));
        projectedLength = draft.projectedLength;
        projectedOffset = draft.projectedOffset;
        projectionEnd = copier.copyAll(draft.projectionEnd, each -> new Feature(each, copier));
        zoneFeatures = copier.copyAll(draft.zoneFeatures, each -> new Feature(each, copier));
        displacement = draft.displacement;
        maximumTolerance = draft.maximumTolerance;
        perUnit = copier.copy(draft.perUnit, UnitBasis::new);
        runoutAngle = draft.runoutAngle;
        between = new ArrayList<>(draft.between);
        indicators = copier.copyAll(draft.indicators, each -> new ZoneIndicator(each, copier));
        compositeFrame = draft.compositeFrame;
        compositeRow = draft.compositeRow;
        related = copier.copyAll(draft.related, RelatedTolerance::new);
        features = copier.copyAll(draft.features, each -> new Feature(each, copier));
        cells = new ArrayList<>(draft.cells);
        notes = new ArrayList<>(draft.notes);
        text = draft.text;
        warnings = new ArrayList<>(draft.warnings);
    }

    /** The instance number. */
    public long id() {
        return id;
    }

    /** The entity's name without {@code _tolerance}, such as {@code roundness}. */
    public String kind() {
        return kind;
    }

    /** The exporter's name for it. */
    public @Nullable String name() {
        return name;
    }

    /** The exporter's remark on it. */
    public @Nullable String description() {
        return description;
    }

    /** The width or diameter of the zone. */
    public @Nullable BigDecimal magnitude() {
        return magnitude;
    }

    /** The unit of its lengths, such as {@code mm}. */
    public @Nullable String unit() {
        return unit;
    }

    /** The millimetres in one of its unit. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }

    /** The form of the zone as the file names it, such as {@code cylindrical or circular}. */
    public @Nullable String zone() {
        return zone;
    }

    /** Such as {@code maximum_material_requirement} or {@code all_around}. */
    public List<String> modifiers() {
        return Collections.unmodifiableList(modifiers);
    }

    /** The datum references, the primary one first. */
    public List<DatumReference> datums() {
        return Collections.unmodifiableList(datums);
    }

    /** How far a projected zone stands out of the part. */
    public @Nullable BigDecimal projectedLength() {
        return projectedLength;
    }

    /** How far from its end a projected zone begins. */
    public @Nullable BigDecimal projectedOffset() {
        return projectedOffset;
    }

    /** The faces from which a projected zone stands out. */
    public List<Feature> projectionEnd() {
        return Collections.unmodifiableList(projectionEnd);
    }

    /** The geometry that bounds the zone, or gives the plane in which it holds. */
    public List<Feature> zoneFeatures() {
        return Collections.unmodifiableList(zoneFeatures);
    }

    /** The value after the sign of an unequally disposed zone. */
    public @Nullable BigDecimal displacement() {
        return displacement;
    }

    /** The most that a material requirement may widen the zone to. */
    public @Nullable BigDecimal maximumTolerance() {
        return maximumTolerance;
    }

    /** The length or area for each of which the magnitude holds. */
    public @Nullable UnitBasis perUnit() {
        return perUnit;
    }

    /** The direction of a runout zone, in degrees. */
    public @Nullable BigDecimal runoutAngle() {
        return runoutAngle;
    }

    /** The names of the two ends between which it holds, or none. */
    public List<String> between() {
        return Collections.unmodifiableList(between);
    }

    /** The plane and direction indicators that follow the frame. */
    public List<ZoneIndicator> indicators() {
        return Collections.unmodifiableList(indicators);
    }

    /** The id of the top row, on each row of a composite frame. */
    public @Nullable Long compositeFrame() {
        return compositeFrame;
    }

    /** Its row in a composite frame, from 1. */
    public @Nullable Integer compositeRow() {
        return compositeRow;
    }

    /** The tolerances that it is tied to otherwise, as by simultaneity. */
    public List<RelatedTolerance> related() {
        return Collections.unmodifiableList(related);
    }

    /** What it applies to. */
    public List<Feature> features() {
        return Collections.unmodifiableList(features);
    }

    /** The frame's cells from left to right: the symbol, the value, and one for each datum reference. */
    public List<String> cells() {
        return Collections.unmodifiableList(cells);
    }

    /** What stands beside the frame, such as {@code ALL AROUND}. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** The callout: the cells joined by bars, and then the notes. */
    public String text() {
        return text;
    }

    /** What is odd or missing in the file. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
