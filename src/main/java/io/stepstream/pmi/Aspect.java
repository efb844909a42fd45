package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.AspectDraft;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A shape aspect on the way from PMI to a {@link Feature}: a group of faces, or something derived from them. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "aspect",
        propOrder = {"id", "kind", "name", "role", "offset", "unit", "unitFactor"})
public final class Aspect {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "kind")
    private String kind = "";

    @XmlElement(name = "name")
    private @Nullable String name;

    @XmlElement(name = "role")
    private @Nullable String role;

    @XmlElement(name = "offset")
    private @Nullable BigDecimal offset;

    @XmlElement(name = "unit")
    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    /** For JAXB. */
    Aspect() {}

    Aspect(AspectDraft draft) {
        id = draft.id;
        kind = draft.kind;
        name = draft.name;
        role = draft.role;
        offset = draft.offset;
        unit = draft.unit;
        unitFactor = draft.unitFactor;
    }

    public long id() {
        return id;
    }

    /** Its entity without {@code _shape_aspect}, as {@code composite_group} or {@code centre_of_symmetry}. */
    public String kind() {
        return kind;
    }

    public @Nullable String name() {
        return name;
    }

    /** What it is to the aspect before it: {@code start} or {@code end} of a {@code between}. */
    public @Nullable String role() {
        return role;
    }

    /** The distance of a {@code parallel_offset}. */
    public @Nullable BigDecimal offset() {
        return offset;
    }

    public @Nullable String unit() {
        return unit;
    }

    /** The millimetres, or degrees, in one of the unit. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }
}
