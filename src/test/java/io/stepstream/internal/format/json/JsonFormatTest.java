package io.stepstream.internal.format.json;

import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.part21;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CARTESIAN_POINT('',(0.0,-1.50,2.5E-07)) | "type":"cartesian_point","attributes":{"name":"","coordinates":[0.0,-1.50,2.5E-07]}
            LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.2),#1) | "type":"length_measure_with_unit","attributes":{"value_component":{"type":"length_measure","value":0.2},"unit_component":{"ref":1}}
            (LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.)) | "type":"length_unit+si_unit","attributes":{"prefix":null,"name":"metre"}
            (LENGTH_UNIT()NAMED_UNIT(#1)SI_UNIT($,'metre')) | "type":"length_unit+si_unit","attributes":{"dimensions":{"ref":1},"prefix":null,"name":{"string":"metre"}}
            (APPROVAL_STATUS(*)) | "type":"approval_status","complex":true,"attributes":{"name":{"derived":true}}
            SHAPE_ASPECT(.A.,"0F",1.#INF,.U.) | "type":"shape_aspect","attributes":{"name":{"enum":"a"},"description":{"binary":"0F"},"of_shape":{"raw":"1.#INF"},"product_definitional":"unknown"}
            GEOMETRIC_REPRESENTATION_CONTEXT('','',3.0) | "type":"geometric_representation_context","attributes":{"context_identifier":"","context_type":"","coordinate_space_dimension":{"real":3.0}}
            VENDOR_THING('a',.T.,#1,((),(1)),A(1,2)) | "type":"vendor_thing","parameters":["a",{"enum":"t"},{"ref":1},[[],[1]],{"type":"a","parameters":[1,2]}]
            (ZONE(1)AREA()) | "type":"zone+area","records":[{"type":"zone","parameters":[1]},{"type":"area","parameters":[]}]
            """)
    void eachKindOfInstanceHasItsJsonFormAndSurvivesARoundTrip(String record, String fields) {
        String original = part21("#1=" + record + ";");
        String lines = convert(original, Format.JSONL);
        assertThat(lines.lines().skip(1)).containsExactly("{\"id\":1," + fields + "}");
        assertThat(convert(lines, Format.P21)).isEqualTo(original);
    }

    @Test
    void inheritedAttributesOfOneNameAreQualified() {
        assertThat(convert(part21("#1=DIMENSIONAL_SIZE_WITH_DATUM_FEATURE('a','',#1,.T.,#1,'b');"), Format.JSON))
                .contains("\"shape_aspect.name\":\"a\"", "\"dimensional_size.name\":\"b\"");
    }

    @Test
    void typesAreRestoredFromTheDictionaryWhenAProgramHasReformattedNumbers() {
        String json = """
                {"header": {"file_schema": {"schema_identifiers": ["AP242"]}}, "instances": [
                 {"attributes": {"coordinates": [2, -0, 1e-7], "name": ""}, "id": 1, "type": "cartesian_point"},
                 {"attributes": {"value_component": {"value": 5, "type": "length_measure"}}, "id": 2, "type": "measure_with_unit"},
                 {"attributes": {"hour_offset": 2.0, "sense": "AHEAD"}, "id": 3, "type": "coordinated_universal_time_offset"}]}
                """;
        assertThat(convert(json, Format.P21))
                .isEqualTo(part21(
                        "#1=CARTESIAN_POINT('',(2.,-0.,1.E-7));",
                        "#2=MEASURE_WITH_UNIT(LENGTH_MEASURE(5.),$);",
                        "#3=COORDINATED_UNIVERSAL_TIME_OFFSET(2,$,.AHEAD.);"));
    }
}
