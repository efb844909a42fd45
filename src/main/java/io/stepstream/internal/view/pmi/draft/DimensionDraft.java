package io.stepstream.internal.view.pmi.draft;

import io.stepstream.pmi.Dimension;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mutable form of {@link Dimension}. Each field is documented on its accessor there. */
public final class DimensionDraft {
    public long id;
    public String kind = "";
    public @Nullable String name;
    public @Nullable String identifier;
    public @Nullable String description;
    public @Nullable String form;
    public @Nullable BigDecimal nominal;
    public @Nullable BigDecimal lowerDeviation;
    public @Nullable BigDecimal upperDeviation;
    public @Nullable BigDecimal lowerLimit;
    public @Nullable BigDecimal upperLimit;
    public @Nullable String unit;
    public @Nullable BigDecimal unitFactor;
    public @Nullable String fit;
    public @Nullable String fitDeviation;
    public @Nullable String fitGrade;
    public @Nullable String fitType;
    public @Nullable String fitSource;
    public List<String> modifiers = new ArrayList<>();
    public boolean basic;
    public boolean reference;
    public String principle = "default";
    public List<String> qualifiers = new ArrayList<>();
    public List<String> notes = new ArrayList<>();
    public @Nullable Integer decimals;
    public @Nullable Integer toleranceDecimals;
    public @Nullable BigDecimal unitLength;
    public @Nullable String geometryType;
    public @Nullable String radiusType;
    public @Nullable String diameterQualifier;
    public @Nullable String angleSelection;
    public @Nullable Boolean fullAngle;
    public @Nullable String edgeDirection;
    public @Nullable String consideredAttribute;
    public boolean directed;
    public @Nullable OrientationDraft orientation;
    public @Nullable MeasurementPathDraft path;
    public @Nullable Long appliesTo;
    public @Nullable Long origin;
    public @Nullable Long target;
    public List<FeatureDraft> features = new ArrayList<>();
    public @Nullable Integer originFeatures;
    public String text = "";
    public List<String> computed = new ArrayList<>();
    public List<String> warnings = new ArrayList<>();
}
