package io.stepstream.internal.view.product;

import static io.stepstream.Documents.STEPSTREAM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Document;
import io.stepstream.Documents;
import io.stepstream.JsonSchemas;
import io.stepstream.internal.base.io.AtomicFile;
import io.stepstream.internal.view.product.output.TreeRows;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

class ProductsTest {
    private final List<String> instances = new ArrayList<>();

    @Test
    void usesOfOnePartAreCountedAndMultipliedDownTheTree() throws IOException {
        parts("top", "sub", "screw");
        use("top", "sub");
        use("top", "sub");
        add(
                "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,%s,%s,'S1',%s)",
                view("sub"),
                view("screw"),
                add("MEASURE_WITH_UNIT(COUNT_MEASURE(4.),%s)", add("CONTEXT_DEPENDENT_UNIT($,'each')")));

        assertThat(written(products()::writeText)).isEqualTo("""
                top  version A
                └─ 2 × sub  version A
                   └─ 4 × screw  version A
                """);
        assertThat(written(products()::writeCsv).lines()).last().isEqualTo("2,screw,,A,4,8,,sub,,,S1,,9,");
    }

    @Test
    void quantityKeepsItsUnitAndIsNullWhereItCannotBeRead() throws IOException {
        parts("top", "wire", "glue");
        add(
                "(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()PRODUCT_DEFINITION_RELATIONSHIP('','',$,%s,%s)"
                        + "PRODUCT_DEFINITION_USAGE()QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(%s))",
                view("top"),
                view("wire"),
                add(
                        "MEASURE_WITH_UNIT(LENGTH_MEASURE(2.5),%s)",
                        add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")));
        add("QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','',$,%s,%s,$,$)", view("top"), view("glue"));

        Products products = products();
        assertThat(written(products::writeText)).contains("2.5 millimetre × wire", "? × glue");
        assertThat(products.warnings()).singleElement().asString().contains("cannot be read");
        assertThat(JsonSchemas.validate("products", written(products::writeJson)))
                .isEmpty();
    }

    @Test
    void specifiedHigherUsageIsNotCountedAsAComponent() throws IOException {
        parts("top", "sub", "screw");
        add(
                "SPECIFIED_HIGHER_USAGE_OCCURRENCE('','',$,%s,%s,$,%s,%s)",
                view("top"), view("screw"), use("top", "sub"), use("sub", "screw"));
        assertThat(products().tops().get(0).components()).hasSize(1);
    }

    @Test
    void useThroughAnOccurrenceOrWithTooFewValuesStillCounts() throws IOException {
        parts("top", "screw");
        add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,%s,%s)", view("top"), view("screw"));
        add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,%s,%s,$)",
                view("top"), add("PRODUCT_DEFINITION_OCCURRENCE('o',$,$,%s,$)", view("screw")));
        add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,%s,#999,$)", view("top"));

        assertThat(written(products()::writeText)).contains("2 × screw");
        assertThat(products().warnings()).singleElement().asString().endsWith("it names no part");
    }

    @Test
    void filesComeFromLocationsAndFromManagedDocuments() throws IOException {
        parts("top");
        String file = add("DOCUMENT_FILE('id','','',$,'',$)");
        add(
                "APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('a.stp',$,%s,(%s))",
                add("EXTERNAL_SOURCE(IDENTIFIER('parts'))"), file);
        add("APPLIED_DOCUMENT_REFERENCE(%s,'',(%s))", file, view("top"));
        String drawing = add("PRODUCT('D-1','',$,())");
        String version = add("PRODUCT_DEFINITION_FORMATION('1',$,%s)", drawing);
        add("PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(%s))", drawing);
        add(
                "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('',$,%s,$,(%s))",
                version, add("DOCUMENT_FILE('b.pdf','','',$,'',$)"));
        String document = add("DOCUMENT('','',$,$)");
        add("DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,%s,%s)", document, version);
        add("APPLIED_DOCUMENT_REFERENCE(%s,'',(%s))", document, view("top"));

        assertThat(products().tops())
                .singleElement()
                .satisfies(top -> assertThat(top.files()).containsExactly("parts/a.stp", "b.pdf"));
        assertThat(written(products()::writeText)).contains("Not in the tree:\nD-1");
    }

    @Test
    void assemblyThatContainsItselfIsShownOnceAndWarnedOf() throws IOException {
        parts("c", "d", "a", "b");
        use("c", "d");
        use("a", "b");
        use("b", "a");
        use("b", "c");

        assertThat(products().tops()).extracting(Part::number).containsExactly("a");
        assertThat(written(products()::writeText)).contains("1 × a  version A  [contains itself]", "1 × d");
        assertThat(products().warnings()).hasSize(1);
    }

    @Test
    void treeThatDoublesAtEachOfManyLevelsStopsAtTheRowLimit() throws IOException {
        int levels = 3000;
        for (int level = 0; level <= levels; level++) {
            parts("a" + level, "b" + level);
        }
        for (int level = 0; level < levels; level++) {
            for (String pair : List.of("aa", "ab", "ba", "bb")) {
                use(pair.substring(0, 1) + level, pair.substring(1) + (level + 1));
            }
        }
        long[] rows = {0};
        TreeRows.walk(products(), row -> rows[0]++);
        assertThat(rows[0]).isBetween((long) TreeRows.MAX_REPEATED_ROWS, TreeRows.MAX_REPEATED_ROWS + 5L * levels);
    }

    @Test
    void controlCharactersAndFormulasInNamesAreEscaped() throws IOException {
        parts("=cmd\\X\\1B[2J");
        assertThat(written(products()::writeText)).doesNotContain("\u001b");
        assertThat(written(products()::writeCsv)).contains("\n0,\"'=cmd");
    }

    private final Map<String, String> views = new HashMap<>();

    private String view(String number) {
        return views.get(number);
    }

    private void parts(String... numbers) {
        for (String number : numbers) {
            String version = add("PRODUCT_DEFINITION_FORMATION('A',$,%s)", add("PRODUCT('%s','',$,())", number));
            views.put(number, add("PRODUCT_DEFINITION('design',$,%s,$)", version));
        }
    }

    private String use(String assembly, String part) {
        return add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,%s,%s,$)", view(assembly), view(part));
    }

    private String add(String template, String... values) {
        String id = "#" + (instances.size() + 1);
        String record = template;
        for (String value : values) {
            record = record.replaceFirst("%s", Matcher.quoteReplacement(value));
        }
        instances.add(id + "=" + record + ";");
        return id;
    }

    private Products products() throws IOException {
        byte[] file = Documents.part21(instances.toArray(String[]::new)).getBytes(UTF_8);
        try (Document document = STEPSTREAM.open(new ByteArrayInputStream(file), "test")) {
            return document.products();
        }
    }

    static String written(AtomicFile.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toString(UTF_8);
    }
}
