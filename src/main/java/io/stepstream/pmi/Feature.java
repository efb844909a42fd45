package io.stepstream.pmi;

import io.stepstream.internal.view.pmi.draft.CoordinatesDraft;
import io.stepstream.internal.view.pmi.draft.DraftCopier;
import io.stepstream.internal.view.pmi.draft.FeatureDraft;
import io.stepstream.internal.view.pmi.draft.FeaturePartDraft;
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
 * A face, edge or other piece of geometry that PMI applies to. Where the file names no geometry, it is the shape aspect
 * or the part itself, and has no {@link #geometry}. Coordinates are those of its representation.
 */
@XmlAccessorType(XmlAccessType.FIELD)
@XmlType(
        name = "feature",
        propOrder = {
            "id",
            "type",
            "geometry",
            "part",
            "via",
            "location",
            "axis",
            "refDirection",
            "radius",
            "minorRadius",
            "semiAngle",
            "start",
            "end",
            "unit",
            "unitFactor",
            "warnings"
        })
public final class Feature {
    @XmlElement(name = "id")
    private long id;

    @XmlElement(name = "type")
    private String type = "";

    @XmlElement(name = "geometry")
    private @Nullable String geometry;

    @XmlElement(name = "part")
    private @Nullable Part part;

    @XmlElementWrapper(name = "via")
    @XmlElement(name = "aspect")
    private List<Aspect> via = new ArrayList<>();

    @XmlElement(name = "location")
    private @Nullable Coordinates location;

    @XmlElement(name = "axis")
    private @Nullable Coordinates axis;

    @XmlElement(name = "ref_direction")
    private @Nullable Coordinates refDirection;

    @XmlElement(name = "radius")
    private @Nullable BigDecimal radius;

    @XmlElement(name = "minor_radius")
    private @Nullable BigDecimal minorRadius;

    @XmlElement(name = "semi_angle")
    private @Nullable BigDecimal semiAngle;

    @XmlElement(name = "start")
    private @Nullable Coordinates start;

    @XmlElement(name = "end")
    private @Nullable Coordinates end;

    @XmlElement(name = "unit")
    private @Nullable String unit;

    @XmlElement(name = "unit_factor")
    private @Nullable BigDecimal unitFactor;

    @XmlElementWrapper(name = "warnings")
    @XmlElement(name = "warning")
    private List<String> warnings = new ArrayList<>();

    /** For JAXB. */
    Feature() {}

    Feature(FeatureDraft draft, DraftCopier copier) {
        id = draft.id;
        type = draft.type;
        geometry = draft.geometry;
        part = copier.copy(draft.part, Part::new);
        via = copier.copyAll(draft.via, Aspect::new);
        location = copier.copy(draft.location, Coordinates::new);
        axis = copier.copy(draft.axis, Coordinates::new);
        refDirection = copier.copy(draft.refDirection, Coordinates::new);
        radius = draft.radius;
        minorRadius = draft.minorRadius;
        semiAngle = draft.semiAngle;
        start = copier.copy(draft.start, Coordinates::new);
        end = copier.copy(draft.end, Coordinates::new);
        unit = draft.unit;
        unitFactor = draft.unitFactor;
        warnings = new ArrayList<>(draft.warnings);
    }

    /** The instance number of the face or edge. */
    public long id() {
        return id;
    }

    /** Its entity, as {@code advanced_face}. */
    public String type() {
        return type;
    }

    /** The kind of its surface or curve, as {@code cylindrical_surface}. */
    public @Nullable String geometry() {
        return geometry;
    }

    public @Nullable Part part() {
        return part;
    }

    /** The shape aspects that lead here, from the one that the PMI names. */
    public List<Aspect> via() {
        return Collections.unmodifiableList(via);
    }

    /** A point on the axis or in the plane, the centre, or the point itself. */
    public @Nullable Coordinates location() {
        return location;
    }

    /** The direction of the axis or line, or the normal of the plane. A planar face's points out of the material. */
    public @Nullable Coordinates axis() {
        return axis;
    }

    /** The direction of the placement's x axis. */
    public @Nullable Coordinates refDirection() {
        return refDirection;
    }

    /** Also a cone's radius at the location, a torus's major radius and an ellipse's first semi-axis. */
    public @Nullable BigDecimal radius() {
        return radius;
    }

    /** A torus's minor radius, or an ellipse's second semi-axis. */
    public @Nullable BigDecimal minorRadius() {
        return minorRadius;
    }

    /** Half a cone's angle, always in degrees. */
    public @Nullable BigDecimal semiAngle() {
        return semiAngle;
    }

    /** Where an edge or a trimmed curve begins, going along its curve. */
    public @Nullable Coordinates start() {
        return start;
    }

    public @Nullable Coordinates end() {
        return end;
    }

    /** The length unit of the representation that holds the geometry. */
    public @Nullable String unit() {
        return unit;
    }

    /** The millimetres in one of the unit. */
    public @Nullable BigDecimal unitFactor() {
        return unitFactor;
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** The part that a feature lies on. */
    @XmlAccessorType(XmlAccessType.FIELD)
    @XmlType(
            name = "feature_part",
            propOrder = {"id", "number", "name", "version"})
    public static final class Part {
        @XmlElement(name = "id")
        private long id;

        @XmlElement(name = "number")
        private @Nullable String number;

        @XmlElement(name = "name")
        private @Nullable String name;

        @XmlElement(name = "version")
        private @Nullable String version;

        /** For JAXB. */
        Part() {}

        Part(FeaturePartDraft draft) {
            id = draft.id;
            number = draft.number;
            name = draft.name;
            version = draft.version;
        }

        /** The instance number of its {@code product_definition}. */
        public long id() {
            return id;
        }

        /** The product's id. */
        public @Nullable String number() {
            return number;
        }

        public @Nullable String name() {
            return name;
        }

        public @Nullable String version() {
            return version;
        }
    }

    /** A point or a direction. */
    @XmlAccessorType(XmlAccessType.FIELD)
    @XmlType(
            name = "feature_coordinates",
            propOrder = {"x", "y", "z"})
    public static final class Coordinates {
        @XmlElement(name = "x")
        private BigDecimal x = BigDecimal.ZERO;

        @XmlElement(name = "y")
        private BigDecimal y = BigDecimal.ZERO;

        @XmlElement(name = "z")
        private @Nullable BigDecimal z;

        /** For JAXB. */
        Coordinates() {}

        Coordinates(CoordinatesDraft draft) {
            x = draft.x;
            y = draft.y;
            z = draft.z;
        }

        public BigDecimal x() {
            return x;
        }

        public BigDecimal y() {
            return y;
        }

        /** Null in two dimensions. */
        public @Nullable BigDecimal z() {
            return z;
        }
    }
}
