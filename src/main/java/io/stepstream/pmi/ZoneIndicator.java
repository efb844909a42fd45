package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.DraftCopier;
import io.stepstream.internal.view.pmi.draft.ZoneIndicatorDraft;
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

/** A plane or direction indicator of ISO 1101, which orients a tolerance zone relative to a datum. */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "zone_indicator",
        propOrder = {"kind", "relation", "angle", "datums"})
public final class ZoneIndicator {
    @XmlElement(name = "kind")
    private String kind = "";

    @XmlElement(name = "relation")
    private @Nullable String relation;

    @XmlElement(name = "angle")
    private @Nullable BigDecimal angle;

    @XmlElementWrapper(name = "datums")
    @XmlElement(name = "datum")
    private List<DatumReference> datums = new ArrayList<>();

    /** For JAXB. */
    ZoneIndicator() {}

    ZoneIndicator(ZoneIndicatorDraft draft, DraftCopier copier) {
        kind = draft.kind;
        relation = draft.relation;
        angle = draft.angle;
        datums = copier.copyAll(draft.datums, each -> new DatumReference(each, copier));
    }

    /** Returns {@code intersection_plane}, {@code orientation_plane}, {@code direction_feature} or {@code datum}. */
    public String kind() {
        return kind;
    }

    /** Returns how the zone is oriented relative to the datum, such as {@code parallel}. */
    public @Nullable String relation() {
        return relation;
    }

    /** Returns the angle to the datum in degrees, or null if the file gives none. */
    public @Nullable BigDecimal angle() {
        return angle;
    }

    /** Returns the datum references. */
    public List<DatumReference> datums() {
        return Collections.unmodifiableList(datums);
    }
}
