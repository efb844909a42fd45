package io.stepstream.internal.view.product;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.Document;
import io.stepstream.Documents;
import io.stepstream.ExternalProgram;
import io.stepstream.JsonSchemas;
import io.stepstream.product.Component;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("corpus")
class ProductsCorpusTest {
    private static final Pattern ASSEMBLY = Pattern.compile("(?m)^(?:ASSEMBLY|PART) \\w+ ([\\d:]+) \"(.*)\"");
    private static final Pattern INSTANCE = Pattern.compile("INSTANCE \\w+ ([\\d:]+):\\d+ \\(refers to ([\\d:]+)\\)");

    @ParameterizedTest
    @ValueSource(strings = {"as1-oc-214.stp", "proe_ap203e2_assembly.stp"})
    void treeAgreesWithOcct(String name) throws Exception {
        Path file = Corpus.path("cad/" + name);
        String dump =
                ExternalProgram.run("occt-draw", "-b", "-c", "pload OCAF XDE; ReadStep D " + file + "; puts [Xdump D]");
        Map<String, String> names = new HashMap<>();
        ASSEMBLY.matcher(dump).results().forEach(label -> names.put(label.group(1), label.group(2)));
        // OCCT adds a level for the bodies of one part, and names them by their kind.
        List<String> theirs = INSTANCE.matcher(dump)
                .results()
                .map(use -> names.get(use.group(1)) + " > " + names.get(use.group(2)))
                .filter(use -> !use.matches(".* > (SOLID|COMPOUND|SHELL)"))
                .toList();

        Products products = productsOf(file);
        List<String> ours = new ArrayList<>();
        for (Part part : products.parts()) {
            for (Component use : part.components()) {
                ours.addAll(Collections.nCopies(
                        use.quantity().intValueExact(),
                        part.name() + " > " + use.part().name()));
            }
        }
        assertThat(ours).hasSize(13).containsExactlyInAnyOrderElementsOf(theirs);
        assertThat(products.tops()).extracting(Part::name).containsExactly(names.get("0:1:1:1"));
    }

    @Test
    void externalPartsNameTheirFiles() throws IOException {
        Part top = productsOf(Corpus.path("cad/catia_v5r19_ap214_assembly.stp"))
                .tops()
                .get(0);
        assertThat(top.components())
                .flatExtracting(use -> use.part().files())
                .containsExactly("HEAD_FRONT.stp", "HEAD_BACK.stp");
    }

    @Test
    void everyCadFileHasATopProductAndNoWarning() throws IOException {
        for (Path file : Corpus.files("cad", "pmi")) {
            Products products = productsOf(file);
            assertThat(products.tops()).as("%s", file).isNotEmpty();
            assertThat(products.warnings()).as("%s", file).isEmpty();
            assertThat(JsonSchemas.validate("products", ProductsTest.written(products::writeJson)))
                    .isEmpty();
        }
    }

    private static Products productsOf(Path file) throws IOException {
        try (Document document = Documents.STEPSTREAM.open(file)) {
            return document.products();
        }
    }
}
