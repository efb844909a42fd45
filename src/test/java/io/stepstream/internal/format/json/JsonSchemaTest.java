package io.stepstream.internal.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.JsonSchemas;
import io.stepstream.internal.format.json.schema.JsonSchema;
import io.stepstream.internal.schema.catalog.Catalog;
import io.stepstream.internal.schema.dictionary.Dictionary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonSchemaTest {
    private static final String AP242 = "stepstream_mim-ap242";
    private static final String GOOD = Documents.convert(
            Documents.part21(
                    "#1=CARTESIAN_POINT('p',(0.5,1.5));",
                    "#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));",
                    "#3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.2),#2);",
                    "#4=LENGTH_MEASURE_WITH_UNIT(0.3,#2);",
                    "#5=VENDOR_THING(.UP.,#1);"),
            Format.JSON);

    @Test
    void shippedSchemasAreCurrent() throws IOException {
        for (Dictionary dictionary : Catalog.builtIns()) {
            ByteArrayOutputStream derived = new ByteArrayOutputStream();
            JsonSchema.write(dictionary, derived);
            Path shipped = Path.of("json-schema", JsonSchema.fileName(dictionary));
            if (Boolean.getBoolean("regenerate")) {
                Files.write(shipped, derived.toByteArray());
            }
            assertThat(Arrays.equals(Files.readAllBytes(shipped), derived.toByteArray()))
                    .as("%s is current; -Dregenerate=true rewrites it", shipped)
                    .isTrue();
        }
    }

    @Test
    void documentsWithoutStructureErrorsPass() {
        assertThat(JsonSchemas.validate(AP242, GOOD)).isEmpty();
        String bracket = new String(Documents.bytes(Documents.SAMPLES.resolve("bracket.json")), UTF_8);
        assertThat(JsonSchemas.validate(AP242, bracket)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0.5,1.5]              | [0.5,"1.5"]
            [0.5,1.5]              | [0.5,1.5,0,0]
            "name":"p",            | ''
            "name":"p"             | "name":null
            "name":"p"             | "name":"p","colour":"red"
            cartesian_point        | cartesian_spot
            "milli"                | "mili"
            ,"name":"metre"        | ''
            "name":"metre"         | "name":"metre","colour":"red"
            "name":"metre"         | "name":"metre","radius":1
            length_unit+si_unit    | length_unit+so_unit
            "value":0.2            | "value":"0.2"
            "length_measure",      | "label",
            {"ref":2}              | 2
            """)
    void wrongDocumentFails(String right, String wrong) {
        assertThat(GOOD).contains(right);
        assertThat(JsonSchemas.validate(AP242, GOOD.replace(right, wrong))).isNotEmpty();
    }
}
