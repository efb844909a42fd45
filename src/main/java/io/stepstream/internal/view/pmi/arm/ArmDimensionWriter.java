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

/** Writes dimensions as the entities of module 1050. What has no attribute there is kept as a note. */
final class ArmDimensionWriter {
    private static final String ITEM = "numerical_item_with_unit";
    private static final String EDGE = "edge_of_undefined_shape_size";
    private static final String MACHINING = "machining_feature_size";

    private final ArmInstanceWriter population;
    private final ArmQuantityWriter quantities;
    private final ArmShapeElementWriter elements;
    private final ArmOmissions losses;
    private final EnumerationType modifiers;
    private final Set<String> edgeSizes = new HashSet<>();

    ArmDimensionWriter(
            ArmInstanceWriter population,
            ArmQuantityWriter quantities,
            ArmShapeElementWriter elements,
            ArmOmissions losses) {
        this.population = population;
        this.quantities = quantities;
        this.elements = elements;
        this.losses = losses;
        this.modifiers =
                (EnumerationType) requireNonNull(population.dictionary().type("geometric_dimension_modifier"))
                        .base();
    }

    void write(Dimension dimension) {
        ArmUnit scale = ArmUnit.of(
                dimension.unit(), dimension.unitFactor(), dimension.kind().startsWith("angular"));
        String obstacle = obstacle(dimension, scale);
        if (obstacle == null) {
            new Entry(dimension, requireNonNull(scale)).write();
        } else {
            losses.add(dimension.id(), "a dimension is left out, as " + obstacle);
        }
    }

    /** Why the ARM has no valid instance for a dimension; nothing is made up to give it one. */
    private @Nullable String obstacle(Dimension d, @Nullable ArmUnit scale) {
        boolean angular = d.kind().startsWith("angular");
        Long origin = d.origin();
        if (d.nominal() == null && d.lowerLimit() == null && d.upperLimit() == null) {
            return "it has no value";
        } else if (scale == null) {
            return "its value has no unit";
        } else if (scale.isAngle() != angular && !entityOf(d).equals(MACHINING)) {
            return "its unit is of the wrong kind";
        } else if (d.appliesTo() == null && (origin == null || d.target() == null)) {
            return "what it applies to is not in the file";
        } else if (origin != null && origin.equals(d.target())) {
            return "it runs from a feature to itself";
        } else if (angular && d.angleSelection() == null) {
            return "it does not say which angle is meant";
        } else if (d.kind().equals("curved_distance") && d.path() == null) {
            return "it is a curved distance without a path";
        } else if (d.kind().equals(EDGE)) {
            if (d.edgeDirection() == null || d.lowerLimit() == null || d.upperLimit() == null) {
                return "an edge of undefined shape needs a direction and two limits";
            }
            return edgeSizes.add(d.appliesTo() + d.edgeDirection()) ? null : "its edge has a size in that direction";
        }
        return null;
    }

    /** The ARM's dimensional_size is abstract, and this is the one subtype that names what it measures. */
    private static String entityOf(Dimension dimension) {
        return dimension.kind().equals("dimensional_size") ? MACHINING : dimension.kind();
    }

    private final class Entry {
        private final Dimension d;
        private final ArmUnit scale;
        private final Set<String> notes;
        private final String entity;

        Entry(Dimension dimension, ArmUnit scale) {
            this.d = dimension;
            this.scale = scale;
            this.notes = new LinkedHashSet<>(dimension.notes());
            this.entity = entityOf(dimension);
        }

        void write() {
            InstanceBuilder draft = population.of(entity);
            ends(draft);
            own(draft);
            List<Value> known = new ArrayList<>();
            for (String modifier : d.modifiers()) {
                if (modifiers.has(modifier)) {
                    known.add(new Value.Enumeration(modifier));
                } else {
                    note("modifier", modifier);
                }
            }
            d.qualifiers().forEach(qualifier -> note("qualifier", qualifier));
            BigDecimal unitLength = d.unitLength();
            if (unitLength != null) {
                ArmUnit length = scale.isAngle() ? ArmUnit.MILLIMETRE : scale;
                draft.set(
                        "unit_length",
                        quantities.amount(null, unitLength, length).write());
            }
            draft.text("id", requireNonNullElse(d.identifier(), "#" + d.id()))
                    .set("dimension_value", value())
                    .set("notes", list(notes.stream().map(Value.Text::new).toList()))
                    .flag("theoretical_exact", d.basic())
                    .flag("auxiliary", d.reference())
                    .item("tolerance_principle", d.principle())
                    .set("modifiers", list(known))
                    .write();
        }

        private void ends(InstanceBuilder draft) {
            List<Feature> features = d.features();
            Long size = d.appliesTo();
            if (size != null) {
                draft.set("is_applied_to", elements.of(size, features));
                return;
            }
            int split = requireNonNull(d.originFeatures());
            draft.text("description", d.description())
                    .flag("directed", d.directed())
                    .set("origin", elements.of(requireNonNull(d.origin()), features.subList(0, split)))
                    .set("target", elements.of(requireNonNull(d.target()), features.subList(split, features.size())));
        }

        private void own(InstanceBuilder draft) {
            switch (entity) {
                case "linear_distance" -> draft.item("diameter_qualifier", d.diameterQualifier());
                case "angular_location" -> draft.item("angle_selection", d.angleSelection());
                case "angular_size" ->
                    draft.item("angle_selection", d.angleSelection())
                            .flag("full", !Boolean.FALSE.equals(d.fullAngle()));
                case "diameter_size" -> draft.item("geometry_type", d.geometryType());
                case "radial_size" ->
                    draft.item("geometry_type", d.geometryType()).item("radius_type", d.radiusType());
                case EDGE -> draft.item("orientation", d.edgeDirection());
                case MACHINING -> {
                    String name = d.kind().equals(MACHINING) ? d.consideredAttribute() : d.name();
                    draft.text("considered_attribute", requireNonNullElse(name, ""));
                    if (!d.kind().equals(MACHINING)) {
                        losses.add(
                                d.id(),
                                "a size of no kind in module 1050 is written as a " + MACHINING + " of its name");
                    }
                }
                default -> {
                    // The others have at most a path.
                }
            }
            Orientation orientation = d.orientation();
            if (orientation != null) {
                orient(draft, orientation);
            }
            MeasurementPath path = d.path();
            if (path != null && (entity.equals("curved_distance") || entity.equals("thickness_size"))) {
                draft.set("used_path", path(path));
            } else if (path != null) {
                note("path", "#" + path.id());
            }
        }

        private void orient(InstanceBuilder draft, Orientation orientation) {
            List<BigDecimal> location = orientation.location();
            if (!(entity.equals("linear_distance") || entity.equals("angular_location"))
                    || location.size() < 2
                    || location.size() > 3) {
                note("orientation", "#" + orientation.id());
                return;
            }
            draft.set(
                    "orientation",
                    quantities.placement(
                            "#" + orientation.id(), location, orientation.axis(), orientation.refDirection()));
            if (orientation.unit() != null && !scale.name().equals(orientation.unit())) {
                note("unit of the orientation", String.valueOf(orientation.unit()));
            }
        }

        private Value path(MeasurementPath path) {
            losses.add(d.id(), "a measurement path's curve is named by its instance numbers, without its geometry");
            String curves = path.curves().stream().map(id -> "#" + id).collect(Collectors.joining(", "));
            return population
                    .of("measurement_path")
                    .set(
                            "defined_by",
                            population.of("curve").text("name", curves).write())
                    .set("defined_in", quantities.space(path.context() == null ? "" : "#" + path.context(), 3, null))
                    .write();
        }

        /** The form that the file has, where the ARM has it, and never what was worked out from that. */
        private Value value() {
            BigDecimal nominal = d.nominal();
            BigDecimal lower = d.lowerLimit();
            BigDecimal upper = d.upperLimit();
            Value limitation = nominal == null || entity.equals(EDGE) ? null : limitation();
            if (nominal != null && limitation != null) {
                return population
                        .of("dimension_value_with_limitation")
                        .set("defined_by", limitation)
                        .set("limited_value", item(nominal))
                        .write();
            }
            if (d.fit() != null) {
                note("fit", String.valueOf(d.fit()));
            }
            if (lower == null && upper == null) {
                return item(requireNonNull(nominal));
            }
            if (nominal != null) {
                note("nominal value", nominal.toPlainString());
            }
            if (!d.computed().contains("lower_deviation") && !d.computed().contains("upper_deviation")) {
                noteDeviations();
            }
            if (lower != null && upper != null) {
                return population
                        .of("tolerance_range")
                        .set("lower_range", item(lower))
                        .set("upper_range", item(upper))
                        .write();
            }
            BigDecimal limit = requireNonNullElse(lower, upper);
            InstanceBuilder draft =
                    quantities.qualified("value_limit", limit, scale, lower == null ? "maximum" : "minimum");
            return formatted(draft.write(), limit, d.decimals());
        }

        private @Nullable Value limitation() {
            if (d.fitDeviation() != null && d.fitGrade() != null) {
                if (!d.computed().contains("lower_limit") || !d.computed().contains("lower_deviation")) {
                    noteDeviations();
                }
                if (d.fitSource() != null) {
                    note("source of the fit", String.valueOf(d.fitSource()));
                }
                return population
                        .of("limits_and_fits")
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
                note("fit", String.valueOf(d.fit()));
            }
            return population
                    .of(scale.kind() + "_plus_minus_bounds")
                    .set("lower_bound", bound(lower))
                    .set("upper_bound", bound(upper))
                    .write();
        }

        private void noteDeviations() {
            BigDecimal lower = d.lowerDeviation();
            BigDecimal upper = d.upperDeviation();
            if (lower != null) {
                note("lower deviation", lower.toPlainString());
            }
            if (upper != null) {
                note("upper deviation", upper.toPlainString());
            }
        }

        private Value item(BigDecimal number) {
            return formatted(quantities.amount(ITEM, number, scale).write(), number, d.decimals());
        }

        private Value bound(BigDecimal number) {
            return formatted(quantities.amount(null, number, scale).write(), number, d.toleranceDecimals());
        }

        private Value formatted(Value measure, BigDecimal number, @Nullable Integer decimals) {
            if (decimals != null) {
                Value format = population
                        .of("value_format_type_qualifier")
                        .text(
                                "value_format_type",
                                "NR2 " + Math.max(1, number.precision() - number.scale()) + "." + decimals)
                        .write();
                population
                        .of("measure_qualification")
                        .text("name", "")
                        .text("description", "")
                        .set("qualified_measure", measure)
                        .set("qualifiers", list(List.of(format)))
                        .write();
            }
            return measure;
        }

        private void note(String what, String value) {
            notes.add(what + ": " + value);
            losses.add(d.id(), "the ARM has no place here for the " + what + ", which is kept as a note");
        }
    }
}
