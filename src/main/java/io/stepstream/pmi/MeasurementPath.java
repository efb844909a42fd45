package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.MeasurementPathDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path along which a dimension is measured. It refers to its geometry by instance numbers. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "measurement_path",
        propOrder = {"id", "name", "curves", "context"})
public final class MeasurementPath {
    private long id;

    private @Nullable String name;

    @XmlElementWrapper(name = "curves")
    @XmlElement(name = "curve")
    private List<Long> curves = new ArrayList<>();

    private @Nullable Long context;

    /** For JAXB. */
    MeasurementPath() {}

    MeasurementPath(MeasurementPathDraft draft) {
        id = draft.id;
        name = draft.name;
        curves = new ArrayList<>(draft.curves);
        context = draft.context;
    }

    /** Returns the instance number of the path's shape aspect. */
    public long id() {
        return id;
    }

    /** Returns the name of the path's shape aspect. */
    public @Nullable String name() {
        return name;
    }

    /** Returns the instance numbers of the curves or edges that the path follows. */
    public List<Long> curves() {
        return Collections.unmodifiableList(curves);
    }

    /** Returns the instance number of the representation context (the coordinate space) of the curves. */
    public @Nullable Long context() {
        return context;
    }
}
