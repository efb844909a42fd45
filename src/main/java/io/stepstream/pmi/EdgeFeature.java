package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DraftCopier;
import io.stepstream.internal.view.pmi.draft.EdgeFeatureDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The profile of the edge of a board: a bevel, a step or a radius (ISO/TS 10303-1673). */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "edge_feature",
        propOrder = {"id", "kind", "appliedSurface", "parameters", "features", "profile", "text", "warnings"})
public final class EdgeFeature {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "kind")
    private String kind = "";

    @XmlElement(name = "applied_surface")
    private @Nullable String appliedSurface;

    @XmlElementWrapper(name = "parameters")
    @XmlElement(name = "parameter")
    private List<EdgeParameter> parameters = new ArrayList<>();

    @XmlElementWrapper(name = "features")
    @XmlElement(name = "feature")
    private List<Feature> features = new ArrayList<>();

    @XmlElementWrapper(name = "profile")
    @XmlElement(name = "feature")
    private List<Feature> profile = new ArrayList<>();

    @XmlElement(name = "text")
    private String text = "";

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    private List<String> warnings = new ArrayList<>();

    /** For JAXB. */
    EdgeFeature() {}

    EdgeFeature(EdgeFeatureDraft draft, DraftCopier copier) {
        id = draft.id;
        kind = draft.kind;
        appliedSurface = draft.appliedSurface;
        parameters = copier.copyAll(draft.parameters, each -> new EdgeParameter(each, copier));
        features = copier.copyAll(draft.features, each -> new Feature(each, copier));
        profile = copier.copyAll(draft.profile, each -> new Feature(each, copier));
        text = draft.text;
        warnings = new ArrayList<>(draft.warnings);
    }

    public long id() {
        return id;
    }

    /** One of {@code bevel}, {@code step} and {@code radius}. */
    public String kind() {
        return kind;
    }

    /** The side of the board: {@code primary} or {@code secondary}. */
    public @Nullable String appliedSurface() {
        return appliedSurface;
    }

    public List<EdgeParameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    /** What it applies to. */
    public List<Feature> features() {
        return Collections.unmodifiableList(features);
    }

    /** The two-dimensional geometry of its cross section. */
    public List<Feature> profile() {
        return Collections.unmodifiableList(profile);
    }

    /** The callout, as an engineer reads it. */
    public String text() {
        return text;
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
