package io.stepstream.internal.view.pmi.arm;

import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.list;
import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.real;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.InstanceBuilder;
import io.stepstream.internal.view.pmi.arm.ArmQuantityWriter.ArmUnit;
import io.stepstream.model.Value;
import io.stepstream.pmi.EdgeFeature;
import io.stepstream.pmi.EdgeParameter;
import io.stepstream.pmi.EdgeParameter.Amount;
import io.stepstream.pmi.Feature;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes edge shapes as the ARM entities of ISO/TS 10303-1673. */
final class ArmEdgeWriter {
    private static final String ITEM = "numerical_item_with_unit";
    private static final String QUALIFIED = "qualified_numerical_item_with_unit";
    private static final int MAX_QUALIFIED_VALUES = 4;

    private final ArmInstanceWriter instances;
    private final ArmQuantityWriter quantities;
    private final ArmOmissions omissions;
    private @Nullable Value parameterContext;

    ArmEdgeWriter(ArmInstanceWriter instances, ArmQuantityWriter quantities, ArmOmissions omissions) {
        this.instances = instances;
        this.quantities = quantities;
        this.omissions = omissions;
    }

    void write(EdgeFeature edge) {
        String reason = findReasonToOmit(edge);
        if (reason != null) {
            omissions.add(edge.id(), "an edge shape is left out, as " + reason);
            return;
        }
        InstanceBuilder model = instances.newInstance(edge.kind() + "_edge_feature_shape_model");
        edge.parameters().forEach(parameter -> model.set(parameter.name(), writeParameter(parameter)));
        List<Value> items = new ArrayList<>();
        ArmUnit unit = null;
        for (Feature piece : edge.profile()) {
            Value item = writeGeometry(piece);
            if (item == null) {
                omissions.add(piece.id(), "geometry of an edge's profile is left out, as the ARM has no such entity");
            } else {
                items.add(item);
                unit = ArmUnit.of(piece.unit(), piece.unitFactor(), false);
            }
        }
        if (items.isEmpty()) {
            omissions.add(
                    edge.id(),
                    "an edge shape without a profile is given a placement at the origin, as it needs an item");
            items.add(quantities.writePlacement(null, List.of(BigDecimal.ZERO, BigDecimal.ZERO), List.of(), List.of()));
        }
        if (!edge.features().isEmpty()) {
            omissions.add(edge.id(), "module 1673 does not say what an edge shape applies to, so its description does");
            model.text(
                    "description",
                    edge.features().stream()
                            .map(feature -> "#" + feature.id() + " " + feature.type())
                            .collect(Collectors.joining(", ", "applies to ", "")));
        }
        // The name that marks an edge shape in the input is left out, because the ARM forbids a name.
        model.text("id", "#" + edge.id())
                .set("context_of_items", quantities.writeCoordinateSpace("edge profile", 2, unit))
                .set("items", list(items))
                .item("applied_surface", edge.appliedSurface())
                .write();
    }

    private static @Nullable String findReasonToOmit(EdgeFeature edge) {
        if (edge.appliedSurface() == null) {
            return "it has no applied surface";
        }
        if (edge.parameters().size() < (edge.kind().equals("radius") ? 1 : 2)) {
            return "a parameter is missing";
        }
        for (EdgeParameter parameter : edge.parameters()) {
            if (parameter.unit() == null
                    || parameter.values().stream().anyMatch(amount -> unitOf(parameter, amount) == null)) {
                return "a parameter lacks its value or its unit";
            }
            if (formOf(parameter) == null) {
                return "the values of its angle fit no form of tolerance";
            }
        }
        return null;
    }

    private static boolean isAngle(EdgeParameter parameter) {
        return parameter.name().endsWith("angle");
    }

    private static @Nullable ArmUnit unitOf(EdgeParameter parameter, Amount amount) {
        return ArmUnit.of(amount.unit(), amount.unitFactor(), isAngle(parameter));
    }

    /**
     * Returns the file's form of tolerance if the values suit it, and otherwise a form that they do suit. A length can
     * always be {@code generic}. For an angle that suits no form, returns null.
     */
    private static @Nullable String formOf(EdgeParameter parameter) {
        List<Amount> values = parameter.values();
        String form = parameter.form();
        long own = values.stream()
                .filter(amount -> Objects.equals(amount.unit(), parameter.unit()))
                .count();
        boolean deviations =
                parameter.nominal() != null && parameter.lowerDeviation() != null && parameter.upperDeviation() != null;
        if (form.equals("symmetrical") && deviations && values.size() == 2) {
            return own == 1 ? form : "plus_minus";
        } else if (form.equals("statistical") && values.size() >= 2) {
            return form;
        } else if (deviations
                && (values.size() == 1 || (form.equals("plus_minus") && own == 3 && values.size() == 3))) {
            return "plus_minus";
        } else if (values.size() == 1
                && List.of("minimum", "maximum", "typical", "nominal").contains(form)
                && form.equals(requireNonNullElse(values.get(0).qualifier(), form))) {
            return form;
        } else if (form.equals("generic") && !isAngle(parameter)) {
            return form;
        } else if (own == values.size()
                && own <= MAX_QUALIFIED_VALUES
                && values.stream().allMatch(amount -> amount.qualifier() != null)) {
            return "qualified";
        }
        return !isAngle(parameter) ? "generic" : values.size() == 1 ? "nominal" : null;
    }

    private Value writeParameter(EdgeParameter parameter) {
        String form = requireNonNull(formOf(parameter));
        if (!form.equals(parameter.form())) {
            omissions.add(
                    parameter.id(),
                    "a " + parameter.form() + " tolerance does not fit that ARM form, and is written as " + form);
        }
        List<Value> items = new ArrayList<>();
        if (form.equals("plus_minus")) {
            ArmUnit unit = requireNonNull(ArmUnit.of(parameter.unit(), parameter.unitFactor(), isAngle(parameter)));
            items.add(instances
                    .newInstance("value_with_tolerances")
                    .set(
                            "item_value",
                            quantities
                                    .newAmount(ITEM, requireNonNull(parameter.nominal()), unit)
                                    .write())
                    .set("lower_limit", real(requireNonNull(parameter.lowerDeviation())))
                    .set("upper_limit", real(requireNonNull(parameter.upperDeviation())))
                    .write());
        } else {
            parameter.values().forEach(amount -> items.add(writeItem(parameter, amount, form)));
            boolean hasStatedDeviation =
                    (parameter.lowerDeviation() != null && !parameter.computed().contains("lower_deviation"))
                            || (parameter.upperDeviation() != null
                                    && !parameter.computed().contains("upper_deviation"));
            if (hasStatedDeviation) {
                omissions.add(parameter.id(), "a parameter's deviations are left out, as its ARM form has none");
            }
        }
        if (parameterContext == null) {
            parameterContext = instances
                    .newInstance("numerical_representation_context")
                    .text("id", "edge parameters")
                    .text("kind", "parameters")
                    .write();
        }
        String entities = Stream.of(isAngle(parameter) ? "generic" : "length", form)
                .filter(kind -> !kind.equals("generic"))
                .map(kind -> kind + "_tolerance_characteristic")
                .collect(Collectors.joining("+"));
        return instances
                .newInstance(entities)
                .text("id", "#" + parameter.id())
                .set("context_of_items", parameterContext)
                .set("items", list(items))
                .write();
    }

    private Value writeItem(EdgeParameter parameter, Amount amount, String form) {
        ArmUnit unit = requireNonNull(unitOf(parameter, amount));
        String qualifier = amount.qualifier();
        InstanceBuilder item =
                switch (form) {
                    case "minimum", "maximum", "typical" ->
                        quantities.newQualifiedAmount("value_limit", amount.value(), unit, form);
                    case "nominal" -> quantities.newQualifiedAmount(QUALIFIED, amount.value(), unit, form);
                    default ->
                        qualifier == null
                                ? quantities.newAmount(ITEM, amount.value(), unit)
                                : quantities.newQualifiedAmount(QUALIFIED, amount.value(), unit, qualifier);
                };
        return item.text("name", amount.name()).write();
    }

    private @Nullable Value writeGeometry(Feature piece) {
        List<BigDecimal> location = numbersOf(piece.location());
        String kind = requireNonNullElse(piece.geometry(), "");
        String name = "#" + piece.id();
        BigDecimal radius = piece.radius();
        BigDecimal minor = piece.minorRadius();
        if (location.isEmpty()) {
            return null;
        } else if (kind.equals("cartesian_point")) {
            return quantities.writePoint(location);
        } else if (kind.startsWith("axis2_placement")) {
            return writePlacement(name, piece);
        }
        InstanceBuilder curve;
        if (kind.equals("line") && piece.axis() != null) {
            curve = instances
                    .newInstance(kind)
                    .set("point", quantities.writePoint(location))
                    .set("line_direction", quantities.writeDirection(numbersOf(piece.axis())));
        } else if (kind.equals("circle") && radius != null) {
            curve = instances
                    .newInstance(kind)
                    .set("position", writePlacement(null, piece))
                    .set("radius", real(radius));
        } else if (kind.equals("ellipse") && radius != null && minor != null) {
            curve = instances
                    .newInstance(kind)
                    .set("position", writePlacement(null, piece))
                    .set("first_semi_axis", real(radius))
                    .set("second_semi_axis", real(minor));
        } else {
            return null;
        }
        if (piece.start() == null || piece.end() == null) {
            if (!piece.type().equals(kind)) {
                omissions.add(piece.id(), "a curve of an edge's profile is written whole, as its ends are not points");
            }
            return curve.text("name", name).write();
        }
        return instances
                .newInstance("trimmed_curve")
                .text("name", name)
                .set("basis_curve", curve.write())
                .set("start_point", quantities.writePoint(numbersOf(piece.start())))
                .set("end_point", quantities.writePoint(numbersOf(piece.end())))
                .write();
    }

    private Value writePlacement(@Nullable String name, Feature piece) {
        return quantities.writePlacement(
                name, numbersOf(piece.location()), numbersOf(piece.axis()), numbersOf(piece.refDirection()));
    }

    private static List<BigDecimal> numbersOf(Feature.@Nullable Coordinates coordinates) {
        if (coordinates == null) {
            return List.of();
        }
        BigDecimal z = coordinates.z();
        return z == null ? List.of(coordinates.x(), coordinates.y()) : List.of(coordinates.x(), coordinates.y(), z);
    }
}
