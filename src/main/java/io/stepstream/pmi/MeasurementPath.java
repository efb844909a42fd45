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

/** The path along which a dimension is measured, by instance numbers. */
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

    /** Returns the instance number of its shape aspect. */
    public long id() {
        return id;
    }

    /** Returns the name of its shape aspect. */
    public @Nullable String name() {
        return name;
    }

    /** Returns the curves or edges that it follows. */
    public List<Long> curves() {
        return Collections.unmodifiableList(curves);
    }

    /** Returns the representation context in which they lie. */
    public @Nullable Long context() {
        return context;
    }
}
