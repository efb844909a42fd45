package io.stepstream.internal.view.pmi.read.feature;

import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.pmi.draft.AspectDraft;
import io.stepstream.internal.view.pmi.draft.FeatureDraft;
import io.stepstream.internal.view.pmi.draft.FeaturePartDraft;
import io.stepstream.internal.view.pmi.read.common.ExtractionContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What PMI applies to: follows composite and derived shape aspects down to faces and edges. */
public final class FeatureResolver {
    private static final int MAX_NESTING_DEPTH = 32;

    /** An aspect is listed for each way to it, up to this many times: the ways can double at each level. */
    private static final int MAX_VISITS_PER_ASPECT = 4;

    private final Map<Long, List<FeatureDraft>> resolved = new HashMap<>();
    private final FeaturePartFinder parts = new FeaturePartFinder();
    private final GeometryReader geometry;
    private final ShapeAspectReader aspects;

    public FeatureResolver(ExtractionContext context) {
        this.geometry = new GeometryReader(context);
        this.aspects = new ShapeAspectReader(context);
    }

    /** The faces and edges of a shape aspect, a dimension or a whole part. Never empty. Entries share the features. */
    public List<FeatureDraft> resolve(InstanceNode target) {
        List<FeatureDraft> features = resolved.get(target.id());
        if (features == null) {
            features = new ArrayList<>();
            for (InstanceNode root : rootsOf(target)) {
                features.addAll(new Traversal().collectFrom(root));
            }
            resolved.put(target.id(), features);
        }
        return new ArrayList<>(features);
    }

    /** The features of several aspects, each once. */
    public List<FeatureDraft> resolveAll(List<InstanceNode> aspects) {
        Map<Long, FeatureDraft> features = new LinkedHashMap<>();
        for (InstanceNode aspect : new LinkedHashSet<>(aspects)) {
            resolve(aspect).forEach(feature -> features.putIfAbsent(feature.id, feature));
        }
        return new ArrayList<>(features.values());
    }

    /** A piece of geometry on its own, in the units of a representation. */
    public FeatureDraft readGeometry(InstanceNode item, @Nullable InstanceNode representation) {
        return geometry.read(item, representation);
    }

    private static List<InstanceNode> rootsOf(InstanceNode target) {
        List<InstanceNode> roots = new ArrayList<>();
        if (!target.isA("shape_aspect")) {
            for (String attribute : List.of("applies_to", "relating_shape_aspect", "related_shape_aspect")) {
                roots.addAll(target.links(attribute));
            }
        }
        return roots.isEmpty() ? List.of(target) : roots;
    }

    private final class Traversal {
        private final List<FeatureDraft> found = new ArrayList<>();
        private final List<AspectDraft> path = new ArrayList<>();
        private final Set<Long> onPath = new HashSet<>();
        private final Map<Long, Integer> visits = new HashMap<>();

        List<FeatureDraft> collectFrom(InstanceNode root) {
            if (root.isA("representation_item")) {
                found.add(geometry.read(root, null));
            } else if (root.isA("product_definition_shape") || root.isA("product_definition")) {
                addWithoutGeometry(root, parts.find(root));
            } else {
                visit(root, null, null);
            }
            return found;
        }

        private void visit(InstanceNode instance, @Nullable String role, @Nullable FeaturePartDraft outer) {
            FeaturePartDraft own = parts.find(instance);
            FeaturePartDraft part = own == null ? outer : own;
            path.add(aspects.readAspect(instance, role));
            onPath.add(instance.id());
            int first = found.size();
            ShapeAspectReader.Contents contents = aspects.contentsOf(instance);
            for (ShapeAspectReader.Item item : contents.items()) {
                FeatureDraft feature = geometry.read(item.item(), item.representation());
                if (item.placed() && item.representation() != null) {
                    feature.warnings.add("its coordinates are those of representation #"
                            + item.representation().id() + ", and are not moved to where the part places that");
                }
                add(feature, part);
            }
            List<String> warnings = new ArrayList<>(contents.warnings());
            for (ShapeAspectReader.Component component : contents.components()) {
                long id = component.aspect().id();
                if (onPath.contains(id)) {
                    warnings.add("shape aspect #" + id + " is made from itself");
                } else if (path.size() >= MAX_NESTING_DEPTH) {
                    warnings.add("shape aspects nest more than " + MAX_NESTING_DEPTH + " deep; #" + id
                            + " was not followed");
                } else if (visits.merge(id, 1, Integer::sum) <= MAX_VISITS_PER_ASPECT) {
                    visit(component.aspect(), component.role(), part);
                }
            }
            if (contents.items().isEmpty() && contents.components().isEmpty()) {
                warnings.add("the file names no face or edge for shape aspect #" + instance.id());
            }
            if (found.size() == first) {
                addWithoutGeometry(instance, part);
            }
            found.get(first).warnings.addAll(warnings);
            onPath.remove(instance.id());
            path.remove(path.size() - 1);
        }

        private void addWithoutGeometry(InstanceNode instance, @Nullable FeaturePartDraft part) {
            FeatureDraft feature = new FeatureDraft();
            feature.id = instance.id();
            String partType = instance.isA("product_definition") ? "product_definition" : "product_definition_shape";
            feature.type = path.isEmpty() ? partType : "shape_aspect";
            add(feature, part);
        }

        private void add(FeatureDraft feature, @Nullable FeaturePartDraft part) {
            feature.part = part;
            feature.via.addAll(path);
            found.add(feature);
        }
    }
}
