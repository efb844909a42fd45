package io.stepstream.pmi;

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
    long id;

    @Nullable
    String name;

    @XmlElementWrapper(name = "curves")
    @XmlElement(name = "curve")
    List<Long> curves = new ArrayList<>();

    @Nullable
    Long context;

    MeasurementPath() {}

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
