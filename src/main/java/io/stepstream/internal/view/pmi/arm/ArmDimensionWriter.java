package io.stepstream.internal.view.pmi.arm;

import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.list;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.stepstream.internal.schema.dictionary.EnumerationType;
import io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.InstanceBuilder;
import io.stepstream.internal.view.pmi.arm.ArmQuantityWriter.ArmUnit;
import io.stepstream.model.Value;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.Feature;
import io.stepstream.pmi.MeasurementPath;
import io.stepstream.pmi.Orientation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes dimensions as the ARM entities of ISO 10303-1050. A value that has no attribute there is written as a note.
 */
final class ArmDimensionWriter {
    private static final String ITEM = "numerical_item_with_unit";
    private static final String EDGE_SIZE = "edge_of_undefined_shape_size";
    private static final String MACHINING_SIZE = "machining_feature_size";

    private final ArmInstanceWriter instances;
    private final ArmQuantityWriter quantities;
    private final ArmShapeElementWriter elements;
    private final ArmOmissions omissions;
    private final EnumerationType modifiers;
    private final Set<String> edgeSizes = new HashSet<>();

    ArmDimensionWriter(
            ArmInstanceWriter instances,
            ArmQuantityWriter quantities,
            ArmShapeElementWriter elements,
            ArmOmissions omissions) {
        this.instances = instances;
        this.quantities = quantities;
        this.elements = elements;
        this.omissions = omissions;
        this.modifiers = (EnumerationType) requireNonNull(instances.dictionary().type("geometric_dimension_modifier"))
                .base();
    }

    void write(Dimension dimension) {
        ArmUnit unit = ArmUnit.of(
                dimension.unit(), dimension.unitFactor(), dimension.kind().startsWith("angular"));
        String reason = findReasonToOmit(dimension, unit);
        if (reason == null) {
            new Entry(dimension, requireNonNull(unit)).write();
        } else {
            omissions.add(dimension.id(), "a dimension is left out, as " + reason);
        }
    }

    /**
     * Returns why a dimension cannot be a valid ARM instance, or null if it can. No value is invented to make it valid.
     */
    private @Nullable String findReasonToOmit(Dimension d, @Nullable ArmUnit unit) {
        boolean angular = d.kind().startsWith("angular");
        Long origin = d.origin();
        if (d.nominal() == null && d.lowerLimit() == null && d.upperLimit() == null) {
            return "it has no value";
        } else if (unit == null) {
            return "its value has no unit";
        } else if (unit.isAngle() != angular && !entityOf(d).equals(MACHINING_SIZE)) {
            return "its unit is of the wrong kind";
        } else if (d.appliesTo() == null && (origin == null || d.target() == null)) {
            return "what it applies to is not in the file";
        } else if (origin != null && origin.equals(d.target())) {
            return "it runs from a feature to itself";
        } else if (angular && d.angleSelection() == null) {
            return "it does not say which angle is meant";
        } else if (d.kind().equals("curved_distance") && d.path() == null) {
            return "it is a curved distance without a path";
        } else if (d.kind().equals(EDGE_SIZE)) {
            if (d.edgeDirection() == null || d.lowerLimit() == null || d.upperLimit() == null) {
                return "an edge of undefined shape needs a direction and two limits";
            }
            return edgeSizes.add(d.appliesTo() + d.edgeDirection()) ? null : "its edge has a size in that direction";
        }
        return null;
    }

    /**
     * Returns the ARM entity. The ARM's dimensional_size is abstract, so a size of unknown kind becomes the only
     * subtype that can name what it measures.
     */
    private static String entityOf(Dimension dimension) {
        return dimension.kind().equals("dimensional_size") ? MACHINING_SIZE : dimension.kind();
    }

    /** Writes one dimension, and collects its notes. */
    private final class Entry {
        private final Dimension d;
        private final ArmUnit unit;
        private final Set<String> notes;
        private final String entity;

        Entry(Dimension dimension, ArmUnit unit) {
            this.d = dimension;
            this.unit = unit;
            this.notes = new LinkedHashSet<>(dimension.notes());
            this.entity = entityOf(dimension);
        }

        void write() {
            InstanceBuilder builder = instances.newInstance(entity);
            setShapeElements(builder);
            setSubtypeAttributes(builder);
            List<Value> known = new ArrayList<>();
            for (String modifier : d.modifiers()) {
                if (modifiers.has(modifier)) {
                    known.add(new Value.Enumeration(modifier));
                } else {
                    addNote("modifier", modifier);
                }
            }
            d.qualifiers().forEach(qualifier -> addNote("qualifier", qualifier));
            BigDecimal unitLength = d.unitLength();
            if (unitLength != null) {
                ArmUnit length = unit.isAngle() ? ArmUnit.MILLIMETRE : unit;
                builder.set(
                        "unit_length",
                        quantities.newAmount(null, unitLength, length).write());
            }
            builder.text("id", requireNonNullElse(d.identifier(), "#" + d.id()))
                    .set("dimension_value", writeValue())
                    .set("notes", list(notes.stream().map(Value.Text::new).toList()))
                    .flag("theoretical_exact", d.basic())
                    .flag("auxiliary", d.reference())
                    .item("tolerance_principle", d.principle())
                    .set("modifiers", list(known))
                    .write();
        }

        private void setShapeElements(InstanceBuilder builder) {
            List<Feature> features = d.features();
            Long size = d.appliesTo();
            if (size != null) {
                builder.set("is_applied_to", elements.write(size, features));
                return;
            }
            int split = requireNonNull(d.originFeatures());
            builder.text("description", d.description())
                    .flag("directed", d.directed())
                    .set("origin", elements.write(requireNonNull(d.origin()), features.subList(0, split)))
                    .set(
                            "target",
                            elements.write(requireNonNull(d.target()), features.subList(split, features.size())));
        }

        private void setSubtypeAttributes(InstanceBuilder builder) {
            switch (entity) {
                case "linear_distance" -> builder.item("diameter_qualifier", d.diameterQualifier());
                case "angular_location" -> builder.item("angle_selection", d.angleSelection());
                case "angular_size" ->
                    builder.item("angle_selection", d.angleSelection())
                            .flag("full", !Boolean.FALSE.equals(d.fullAngle()));
                case "diameter_size" -> builder.item("geometry_type", d.geometryType());
                case "radial_size" ->
                    builder.item("geometry_type", d.geometryType()).item("radius_type", d.radiusType());
                case EDGE_SIZE -> builder.item("orientation", d.edgeDirection());
                case MACHINING_SIZE -> {
                    String name = d.kind().equals(MACHINING_SIZE) ? d.consideredAttribute() : d.name();
                    builder.text("considered_attribute", requireNonNullElse(name, ""));
                    if (!d.kind().equals(MACHINING_SIZE)) {
                        omissions.add(
                                d.id(),
                                "a size of no kind in module 1050 is written as a " + MACHINING_SIZE + " of its name");
                    }
                }
                default -> {
                    // The others have at most a path.
                }
            }
            Orientation orientation = d.orientation();
            if (orientation != null) {
                setOrientation(builder, orientation);
            }
            MeasurementPath path = d.path();
            if (path != null && (entity.equals("curved_distance") || entity.equals("thickness_size"))) {
                builder.set("used_path", writePath(path));
            } else if (path != null) {
                addNote("path", "#" + path.id());
            }
        }

        private void setOrientation(InstanceBuilder builder, Orientation orientation) {
            List<BigDecimal> location = orientation.location();
            if (!(entity.equals("linear_distance") || entity.equals("angular_location"))
                    || location.size() < 2
                    || location.size() > 3) {
                addNote("orientation", "#" + orientation.id());
                return;
            }
            builder.set(
                    "orientation",
                    quantities.writePlacement(
                            "#" + orientation.id(), location, orientation.axis(), orientation.refDirection()));
            if (orientation.unit() != null && !unit.name().equals(orientation.unit())) {
                addNote("unit of the orientation", String.valueOf(orientation.unit()));
            }
        }

        private Value writePath(MeasurementPath path) {
            omissions.add(d.id(), "a measurement path's curve is named by its instance numbers, without its geometry");
            String curves = path.curves().stream().map(id -> "#" + id).collect(Collectors.joining(", "));
            return instances
                    .newInstance("measurement_path")
                    .set(
                            "defined_by",
                            instances.newInstance("curve").text("name", curves).write())
                    .set(
                            "defined_in",
                            quantities.writeCoordinateSpace(
                                    path.context() == null ? "" : "#" + path.context(), 3, null))
                    .write();
        }

        /**
         * Writes the value in the form that the file has, if the ARM has that form, and not the numbers computed from
         * it.
         */
        private Value writeValue() {
            BigDecimal nominal = d.nominal();
            BigDecimal lower = d.lowerLimit();
            BigDecimal upper = d.upperLimit();
            Value limitation = nominal == null || entity.equals(EDGE_SIZE) ? null : writeLimitation();
            if (nominal != null && limitation != null) {
                return instances
                        .newInstance("dimension_value_with_limitation")
                        .set("defined_by", limitation)
                        .set("limited_value", writeItem(nominal))
                        .write();
            }
            if (d.fit() != null) {
                addNote("fit", String.valueOf(d.fit()));
            }
            if (lower == null && upper == null) {
                return writeItem(requireNonNull(nominal));
            }
            if (nominal != null) {
                addNote("nominal value", nominal.toPlainString());
            }
            if (!d.computed().contains("lower_deviation") && !d.computed().contains("upper_deviation")) {
                addDeviationNotes();
            }
            if (lower != null && upper != null) {
                return instances
                        .newInstance("tolerance_range")
                        .set("lower_range", writeItem(lower))
                        .set("upper_range", writeItem(upper))
                        .write();
            }
            BigDecimal limit = requireNonNullElse(lower, upper);
            InstanceBuilder builder =
                    quantities.newQualifiedAmount("value_limit", limit, unit, lower == null ? "maximum" : "minimum");
            return writeNumberFormat(builder.write(), limit, d.decimals());
        }

        /** Writes the fit or the plus and minus bounds, or returns null if the dimension has neither. */
        private @Nullable Value writeLimitation() {
            if (d.fitDeviation() != null && d.fitGrade() != null) {
                if (!d.computed().contains("lower_limit") || !d.computed().contains("lower_deviation")) {
                    addDeviationNotes();
                }
                if (d.fitSource() != null) {
                    addNote("source of the fit", String.valueOf(d.fitSource()));
                }
                return instances
                        .newInstance("limits_and_fits")
                        .text("deviation", d.fitDeviation())
                        .text("fitting_type", d.fitType())
                        .text("grade", d.fitGrade())
                        .write();
            }
            BigDecimal lower = d.lowerDeviation();
            BigDecimal upper = d.upperDeviation();
            if (lower == null || upper == null || "range".equals(d.form())) {
                return null;
            }
            if (d.fit() != null) {
                addNote("fit", String.valueOf(d.fit()));
            }
            return instances
                    .newInstance(unit.kind() + "_plus_minus_bounds")
                    .set("lower_bound", writeBound(lower))
                    .set("upper_bound", writeBound(upper))
                    .write();
        }

        private void addDeviationNotes() {
            BigDecimal lower = d.lowerDeviation();
            BigDecimal upper = d.upperDeviation();
            if (lower != null) {
                addNote("lower deviation", lower.toPlainString());
            }
            if (upper != null) {
                addNote("upper deviation", upper.toPlainString());
            }
        }

        private Value writeItem(BigDecimal number) {
            return writeNumberFormat(quantities.newAmount(ITEM, number, unit).write(), number, d.decimals());
        }

        private Value writeBound(BigDecimal number) {
            return writeNumberFormat(quantities.newAmount(null, number, unit).write(), number, d.toleranceDecimals());
        }

        /** Attaches the displayed decimal places, if any, to a measure, and returns the measure. */
        private Value writeNumberFormat(Value measure, BigDecimal number, @Nullable Integer decimals) {
            if (decimals != null) {
                Value format = instances
                        .newInstance("value_format_type_qualifier")
                        .text(
                                "value_format_type",
                                "NR2 " + Math.max(1, number.precision() - number.scale()) + "." + decimals)
                        .write();
                instances
                        .newInstance("measure_qualification")
                        .text("name", "")
                        .text("description", "")
                        .set("qualified_measure", measure)
                        .set("qualifiers", list(List.of(format)))
                        .write();
            }
            return measure;
        }

        private void addNote(String label, String value) {
            notes.add(label + ": " + value);
            omissions.add(d.id(), "the ARM has no place here for the " + label + ", which is kept as a note");
        }
    }
}
