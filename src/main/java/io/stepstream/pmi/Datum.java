package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DatumDraft;
import io.stepstream.internal.view.pmi.draft.DraftCopier;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A datum, listed once however many frames refer to it. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "datum",
        propOrder = {"id", "label", "datumFeatures", "targets", "components", "features", "warnings"})
public final class Datum {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "label")
    private @Nullable String label;

    @XmlElementWrapper(name = "datum_features")
    @XmlElement(name = "id")
    private List<Long> datumFeatures = new ArrayList<>();

    @XmlElementWrapper(name = "targets")
    @XmlElement(name = "target")
    private List<String> targets = new ArrayList<>();

    @XmlElementWrapper(name = "components")
    @XmlElement(name = "component")
    private List<String> components = new ArrayList<>();

    @XmlElementWrapper(name = "features")
    @XmlElement(name = "feature")
    private List<Feature> features = new ArrayList<>();

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    private List<String> warnings = new ArrayList<>();

    /** For JAXB. */
    Datum() {}

    Datum(DatumDraft draft, DraftCopier copier) {
        id = draft.id;
        label = draft.label;
        datumFeatures = new ArrayList<>(draft.datumFeatures);
        targets = new ArrayList<>(draft.targets);
        components = new ArrayList<>(draft.components);
        features = copier.copyAll(draft.features, each -> new Feature(each, copier));
        warnings = new ArrayList<>(draft.warnings);
    }

    /** The instance number. */
    public long id() {
        return id;
    }

    /** Its letter, or the letters of a common datum. */
    public @Nullable String label() {
        return label;
    }

    /** The instance numbers of the datum features that establish it. */
    public List<Long> datumFeatures() {
        return Collections.unmodifiableList(datumFeatures);
    }

    /** The labels of the targets that establish it. */
    public List<String> targets() {
        return Collections.unmodifiableList(targets);
    }

    /** The labels of the datums that a common datum joins. */
    public List<String> components() {
        return Collections.unmodifiableList(components);
    }

    /** The faces and edges of its datum features and targets. */
    public List<Feature> features() {
        return Collections.unmodifiableList(features);
    }

    /** What is odd or missing in the file. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }
}
