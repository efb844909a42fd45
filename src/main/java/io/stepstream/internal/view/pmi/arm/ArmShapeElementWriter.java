package io.stepstream.internal.view.pmi.arm;

import static io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.list;

import io.stepstream.internal.view.pmi.arm.ArmInstanceWriter.InstanceBuilder;
import io.stepstream.internal.view.pmi.arm.ArmQuantityWriter.ArmUnit;
import io.stepstream.model.Value;
import io.stepstream.pmi.Aspect;
import io.stepstream.pmi.Feature;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes each shape aspect once as an ARM shape element, together with its components and its part. */
final class ArmShapeElementWriter {
    private final ArmInstanceWriter instances;
    private final ArmQuantityWriter quantities;
    private final ArmOmissions omissions;
    private final Map<Long, Value> elements = new HashMap<>();
    private final Map<Long, Value> parts = new HashMap<>();
    private @Nullable Value unknownPart;

    ArmShapeElementWriter(ArmInstanceWriter instances, ArmQuantityWriter quantities, ArmOmissions omissions) {
        this.instances = instances;
        this.quantities = quantities;
        this.omissions = omissions;
    }

    /** Returns a reference to the element for an aspect, given the aspect's features. The first call writes it. */
    Value write(long aspect, List<Feature> features) {
        return writeElement(aspect, features, 0);
    }

    private Value writeElement(long id, List<Feature> features, int depth) {
        Value known = elements.get(id);
        if (known != null) {
            return known;
        }
        Feature first = features.get(0);
        Aspect aspect = depth < first.via().size() ? first.via().get(depth) : null;
        List<String> geometry = new ArrayList<>();
        Map<Long, List<Feature>> below = new LinkedHashMap<>();
        for (Feature feature : features) {
            if (feature.via().size() > depth + 1) {
                below.computeIfAbsent(feature.via().get(depth + 1).id(), key -> new ArrayList<>())
                        .add(feature);
            } else if (feature.id() != id) {
                geometry.add("#" + feature.id() + " " + Objects.requireNonNullElse(feature.geometry(), feature.type()));
                omissions.add(id, "the ARM has no faces or edges, so a shape element's description names them");
            }
        }
        Map<Value, String> components = new LinkedHashMap<>();
        below.forEach((child, under) -> components.put(
                writeElement(child, under, depth + 1),
                Objects.requireNonNullElse(under.get(0).via().get(depth + 1).role(), "")));
        // If the aspects form a cycle, writing a component may already have written this element.
        known = elements.get(id);
        if (known != null) {
            return known;
        }
        String kind = aspect == null ? "shape_aspect" : aspect.kind();
        String entity = entityOf(kind, components.size());
        Value element = newElement(entity, aspect, List.copyOf(components.keySet()))
                .text("id", "#" + id)
                .text("element_name", aspect == null ? "" : Objects.requireNonNullElse(aspect.name(), ""))
                .text("description", kind + (geometry.isEmpty() ? "" : ": " + String.join(", ", geometry)))
                .set("associated_definition", writePart(first.part(), id))
                .write();
        components.forEach((component, role) -> {
            if (entity.equals("shape_element") || !role.isEmpty()) {
                instances
                        .newInstance("shape_element_relationship")
                        .text("relation_type", role.isEmpty() ? "made from" : role + " feature")
                        .set("relating", element)
                        .set("related", component)
                        .write();
            }
        });
        elements.put(id, element);
        return element;
    }

    /**
     * Returns the ARM entity for a kind of aspect. It is the plain shape_element if the ARM has no such kind, or if the
     * kind needs another number of components.
     */
    private static String entityOf(String kind, int components) {
        String entity =
                switch (kind) {
                    case "composite_group" -> components >= 2 ? "composite_group_shape_element" : null;
                    case "composite_unit", "continuous", "all_around", "between" ->
                        components >= 2 ? "composite_unit_shape_element" : null;
                    case "apex", "centre_of_symmetry" -> components >= 1 ? kind : null;
                    case "geometric_alignment", "geometric_intersection" -> components >= 2 ? kind : null;
                    case "geometric_contact" -> components == 2 ? kind : null;
                    case "extension", "parallel_offset", "perpendicular_to", "tangent" -> components == 1 ? kind : null;
                    default -> null;
                };
        return entity == null ? "shape_element" : entity;
    }

    private InstanceBuilder newElement(String entity, @Nullable Aspect aspect, List<Value> components) {
        BigDecimal offset = aspect == null ? null : aspect.offset();
        if (aspect != null && offset != null) {
            ArmUnit unit = ArmUnit.of(aspect.unit(), aspect.unitFactor(), false);
            if (unit != null && entity.equals("parallel_offset")) {
                return instances
                        .newInstance("offset_shape_element+parallel_offset")
                        .set("offset", quantities.newAmount(null, offset, unit).write())
                        .set("derived_from", list(components));
            }
            omissions.add(aspect.id(), "an offset is left out, as it has no unit or is not from one feature");
        }
        InstanceBuilder builder = instances.newInstance(entity);
        return entity.equals("shape_element")
                ? builder
                : builder.set(entity.startsWith("composite") ? "components" : "derived_from", list(components));
    }

    private Value writePart(Feature.@Nullable Part part, long aspect) {
        if (part != null) {
            return parts.computeIfAbsent(part.id(), id -> writePartView(part));
        }
        omissions.add(aspect, "a shape aspect that lies on no part is given to an object named 'unknown'");
        if (unknownPart == null) {
            unknownPart = instances
                    .newInstance("characterizable_object")
                    .text("name", "unknown")
                    .write();
        }
        return unknownPart;
    }

    private Value writePartView(Feature.Part part) {
        Value product = instances
                .newInstance("part")
                .text("id", Objects.requireNonNullElse(part.number(), ""))
                .text("name", Objects.requireNonNullElse(part.name(), ""))
                .write();
        Value version = instances
                .newInstance("part_version")
                .text("id", Objects.requireNonNullElse(part.version(), ""))
                .set("of_product", product)
                .write();
        Value unspecified = new Value.Enumeration("unspecified");
        Value context = instances
                .newInstance("initial_part_view_definition_context")
                .set("life_cycle_stage", new Value.Typed("life_cycle_stage_enumeration", unspecified))
                .set("application_domain", new Value.Typed("initial_application_domain_enumeration", unspecified))
                .write();
        return instances
                .newInstance("part_view_definition")
                .text("id", "#" + part.id())
                .set("initial_context", context)
                .set("additional_contexts", list(List.of()))
                .set("defined_version", version)
                .write();
    }
}
