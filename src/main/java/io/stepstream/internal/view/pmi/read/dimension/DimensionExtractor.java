package io.stepstream.internal.view.pmi.read.dimension;

import io.stepstream.internal.store.graph.InstanceGraph;
import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.DimensionDraft;
import io.stepstream.internal.view.pmi.draft.MeasurementPathDraft;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import io.stepstream.internal.view.pmi.read.feature.FeatureResolver;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the dimensions. One holds no number itself: its value and its bounds point at it. */
public final class DimensionExtractor {
    private static final String SIZE = "dimensional_size";
    private static final String LOCATION = "dimensional_location";

    private final ExtractionContext extraction;
    private final FeatureResolver features;
    private final Map<InstanceNode, MeasurementPathDraft> paths = new HashMap<>();

    public DimensionExtractor(ExtractionContext extraction, FeatureResolver features) {
        this.extraction = extraction;
        this.features = features;
    }

    public List<DimensionDraft> all() {
        InstanceGraph graph = extraction.graph();
        List<DimensionDraft> dimensions = new ArrayList<>();
        for (InstanceNode instance : graph.all(type -> graph.isA(type, SIZE) || graph.isA(type, LOCATION))) {
            dimensions.add(read(instance));
        }
        return dimensions;
    }

    private DimensionDraft read(InstanceNode instance) {
        DimensionDraft dimension = new DimensionDraft();
        dimension.id = instance.id();
        extraction.understood(instance);
        if (!instance.fits()) {
            dimension.warnings.add(instance + " does not fit the schema; its values are read by their places");
        }
        if (instance.isA(SIZE)) {
            size(instance, dimension);
        } else {
            location(instance, dimension);
        }
        if (DimensionClassifier.isAngular(dimension)) {
            angleSelection(instance, dimension);
        }
        subtypes(instance, dimension);
        for (InstanceNode id : instance.users("id_attribute", "identified_item")) {
            dimension.identifier = dimension.identifier == null ? id.text("attribute_value") : dimension.identifier;
        }
        DimensionValueReader value = new DimensionValueReader(extraction, dimension);
        DimensionItemReader items = new DimensionItemReader(extraction, dimension, value);
        instance.users("dimensional_characteristic_representation", "dimension").forEach(items::readValue);
        instance.users("property_definition", "definition").forEach(items::readProperty);
        instance.users("plus_minus_tolerance", "toleranced_dimension").forEach(value::addTolerance);
        for (InstanceNode user : instance.users()) {
            if (!user.fits()
                    && (user.isA("plus_minus_tolerance") || user.isA("dimensional_characteristic_representation"))) {
                dimension.warnings.add(user + " belongs to it, but does not fit the schema and is not read");
            }
        }
        value.settle();
        dimension.text = new DimensionFormatter(dimension, value.isConverted(), value.unit()).callout();
        return dimension;
    }

    private void size(InstanceNode size, DimensionDraft into) {
        InstanceNode aspect = size.link("dimensional_size.applies_to");
        into.name = size.text("dimensional_size.name");
        List<Value> values = size.fits() ? List.of() : size.parameters();
        for (int i = 0; i + 1 < values.size() && into.name == null; i++) {
            if (values.get(i) instanceof Value.Reference && values.get(i + 1) instanceof Value.Text name) {
                aspect = at(size, i);
                into.name = name.value();
            }
        }
        DimensionClassifier.ofSize(size, into);
        into.appliesTo = apply(aspect, "what it applies to", into);
    }

    private void location(InstanceNode location, DimensionDraft into) {
        InstanceNode origin = location.link("relating_shape_aspect");
        InstanceNode target = location.link("related_shape_aspect");
        into.name = location.text("shape_aspect_relationship.name");
        into.description = location.text("shape_aspect_relationship.description");
        List<Value> values = location.fits() ? List.of() : location.parameters();
        for (int i = 0; i + 3 < values.size() && into.name == null; i++) {
            if (values.get(i) instanceof Value.Text name && values.get(i + 2) instanceof Value.Reference) {
                into.name = name.value();
                into.description = values.get(i + 1) instanceof Value.Text text ? text.value() : null;
                origin = at(location, i + 2);
                target = at(location, i + 3);
            }
        }
        into.description = into.description == null || into.description.isEmpty() ? null : into.description;
        DimensionClassifier.ofLocation(location, into);
        into.origin = apply(origin, "its origin", into);
        into.originFeatures = into.features.size();
        into.target = apply(target, "its target", into);
    }

    private static @Nullable InstanceNode at(InstanceNode instance, int place) {
        List<InstanceNode> links = instance.linksIn(instance.parameters().get(place));
        return links.isEmpty() ? null : links.get(0);
    }

    private @Nullable Long apply(@Nullable InstanceNode aspect, String role, DimensionDraft into) {
        if (aspect == null) {
            into.warnings.add(role + " is not in the file");
            return null;
        }
        into.features.addAll(features.of(aspect));
        return aspect.id();
    }

    private static void angleSelection(InstanceNode instance, DimensionDraft into) {
        for (Value value : instance.parameters()) {
            if (value instanceof Value.Enumeration item && item.item().matches("equal|large|small")) {
                into.angleSelection = item.item();
                return;
            }
        }
        into.warnings.add("it does not say which angle is meant: equal, large or small");
    }

    private void subtypes(InstanceNode instance, DimensionDraft into) {
        InstanceNode path = instance.link("path");
        if (path != null) {
            into.path = paths.computeIfAbsent(path, this::path);
            if (into.path.curves.isEmpty()) {
                into.warnings.add("its path #" + path.id() + " has no curve");
            }
        } else if (into.kind.equals("curved_distance") || instance.isA("dimensional_size_with_path")) {
            into.warnings.add("the path along which it is measured is not in the file");
        }
        String normalConstraint = instance.item("classification");
        if (normalConstraint != null) {
            into.qualifiers.add(normalConstraint);
        }
        if (instance.isA("externally_defined_item")) {
            into.warnings.add("its meaning is defined outside the file, as '"
                    + Objects.requireNonNullElse(instance.text("item_id"), "") + "'");
        }
    }

    /** The standard gives a path a representation; exporters tie it to edges as they do any feature. */
    private MeasurementPathDraft path(InstanceNode aspect) {
        MeasurementPathDraft path = new MeasurementPathDraft();
        path.id = aspect.id();
        path.name = aspect.text("shape_aspect.name");
        extraction.understood(aspect);
        for (InstanceNode property : aspect.users("property_definition", "definition")) {
            for (InstanceNode representation : DimensionItemReader.representationsOf(property)) {
                follow(path, representation.links("items"), representation);
            }
        }
        for (InstanceNode usage : aspect.users("item_identified_representation_usage", "definition")) {
            follow(path, usage.links("identified_item"), usage.link("used_representation"));
        }
        return path;
    }

    private static void follow(
            MeasurementPathDraft path, List<InstanceNode> items, @Nullable InstanceNode representation) {
        InstanceNode context = representation == null ? null : representation.link("context_of_items");
        for (InstanceNode item : items) {
            if (item.isA("curve") || item.isA("edge") || item.isA("path")) {
                path.curves.add(item.id());
                if (context != null && path.context == null) {
                    path.context = context.id();
                }
            }
        }
    }
}
