package io.stepstream.internal.view.product.read;

import io.stepstream.internal.store.graph.InstanceGraph;
import io.stepstream.internal.store.graph.InstanceNode;
import io.stepstream.internal.view.product.draft.PartDraft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the names of the files and documents that parts refer to. */
final class FileReferenceReader {
    private final InstanceGraph graph;
    private final Function<InstanceNode, List<PartDraft>> partsOf;
    private final Map<InstanceNode, List<String>> locations = new HashMap<>();

    FileReferenceReader(InstanceGraph graph, Function<InstanceNode, List<PartDraft>> partsOf) {
        this.graph = graph;
        this.partsOf = partsOf;
    }

    void addFiles() {
        readLocations();
        for (InstanceNode definition : graph.instancesOf("product_definition_with_associated_documents")) {
            definition.references("documentation_ids").forEach(document -> addFilesTo(definition, namesOf(document)));
        }
        for (InstanceNode reference : graph.instancesOf("generic_product_definition_reference")) {
            String source = sourceOf(reference);
            addFilesTo(reference, source.isBlank() ? List.of() : List.of(source));
        }
        readManagedDocuments();
        for (InstanceNode reference : graph.instancesOf("document_reference")) {
            for (InstanceNode document : reference.references("assigned_document")) {
                reference.references("items").forEach(item -> addFilesTo(item, namesOf(document)));
            }
        }
    }

    /** Reads the paths of external files. The source is the folder, though some exporters put the full path there. */
    private void readLocations() {
        for (InstanceNode assignment : graph.instancesOf("applied_external_identification_assignment")) {
            String name = Objects.requireNonNullElse(assignment.text("assigned_id"), "");
            String source = sourceOf(assignment);
            String location;
            if (source.isBlank()) {
                location = name;
            } else if (name.isBlank() || ("/" + source.replace('\\', '/')).endsWith("/" + name)) {
                location = source;
            } else {
                location = source + (source.endsWith("/") || source.endsWith("\\") ? "" : "/") + name;
            }
            if (!location.isBlank()) {
                assignment.references("items").forEach(item -> addLocations(item, List.of(location)));
            }
        }
    }

    /** Reads documents that have versions. A file describes each as a product, whose definitions refer to the files. */
    private void readManagedDocuments() {
        for (InstanceNode equivalence : graph.instancesOf("document_product_equivalence")) {
            List<String> files = equivalence.references("related_product").stream()
                    .flatMap(product -> partsOf.apply(product).stream())
                    .flatMap(managed ->
                            managed.files.isEmpty() ? Stream.ofNullable(managed.number) : managed.files.stream())
                    .toList();
            equivalence.references("relating_document").forEach(document -> addLocations(document, files));
        }
    }

    private void addLocations(InstanceNode document, List<String> files) {
        locations.computeIfAbsent(document, key -> new ArrayList<>()).addAll(files);
    }

    private List<String> namesOf(InstanceNode document) {
        List<String> located = locations.getOrDefault(document, List.of());
        if (!located.isEmpty()) {
            return located;
        }
        return Stream.of(new AttributeField("document.id", 0), new AttributeField("document.name", 1))
                .flatMap(field -> Stream.ofNullable(field.text(document)))
                .filter(name -> !name.isBlank())
                .limit(1)
                .toList();
    }

    private static String sourceOf(InstanceNode instance) {
        InstanceNode source = instance.reference("source");
        return source == null ? "" : Objects.requireNonNullElse(source.text("source_id"), "");
    }

    private void addFilesTo(InstanceNode owner, List<String> files) {
        partsOf.apply(owner).forEach(part -> part.files.addAll(files));
    }
}
