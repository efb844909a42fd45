package io.stepstream.internal.format.json;

import static io.stepstream.Documents.SAMPLES;
import static io.stepstream.Documents.STEPSTREAM;
import static io.stepstream.Documents.bytes;
import static io.stepstream.Documents.convert;
import static io.stepstream.Documents.report;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stepstream.Format;
import io.stepstream.Report;
import io.stepstream.diagnostic.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests reading JSON as other programs and people write it. */
class EditedJsonTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String SAMPLE = new String(bytes(SAMPLES.resolve("bracket.json")), UTF_8);
    private static final String HEADER = "\"header\":{\"file_schema\":{\"schema_identifiers\":[\"AP242\"]}}";

    @Test
    void keysMayBeInAnyOrderAndCase() throws IOException {
        JsonNode document = MAPPER.readTree(SAMPLE);
        String expected = convert(document.toString(), Format.P21);
        Random random = new Random(21);
        for (Consumer<List<String>> order : List.<Consumer<List<String>>>of(
                Collections::sort, Collections::reverse, keys -> Collections.shuffle(keys, random))) {
            assertThat(convert(rewritten(document, order).toPrettyString(), Format.P21))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n", " \r\n\t\r\n"})
    void byteOrderMarkLineEndsAndBlankLinesChangeNothing(String lineEnd) {
        for (String text : List.of(SAMPLE, convert(SAMPLE, Format.JSONL))) {
            assertThat(convert("\uFEFF" + text.strip().replace("\n", lineEnd), Format.P21))
                    .isEqualTo(convert(SAMPLE, Format.P21));
        }
    }

    @Test
    void headerMayBeOnAnyLineOfJsonLines() {
        List<String> lines = convert(SAMPLE, Format.JSONL).lines().toList();
        for (int place : List.of(1, 7, lines.size() - 1)) {
            List<String> moved = new ArrayList<>(lines);
            moved.add(place, moved.remove(0));
            assertThat(convert(String.join("\n", moved), Format.P21)).isEqualTo(convert(SAMPLE, Format.P21));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "type":"Direction","attributes":{"NAME":"","Direction_Ratios":[1e-7,1E+21,2]} | DIRECTION('',(1.E-7,1.E+21,2.))
            "type":"direction","attributes":{"direction_ratios":[123456789012345678901234567890,1e999]} | DIRECTION($,(123456789012345678901234567890.,1.E999))
            "type":"calendar_date","attributes":{"year_component":123456789012345678901234567890,"day_component":1e+1,"month_component":2.0} | CALENDAR_DATE(123456789012345678901234567890,10,2)
            "type":"SI_UNIT + Length_Unit","attributes":{"prefix":"Milli","name":"METRE"} | (LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))
            "type":"measure_with_unit","attributes":{"value_component":{"Type":"LENGTH_MEASURE","Value":1},"unit_component":{"Ref":7.0}} | MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#7)
            "type":"approval_status","attributes":{"name":"a"},"parameters":null,"records":null,"complex":null,"section":null | APPROVAL_STATUS('a')
            """)
    void otherProgramsSpellingsAreRead(String fields, String record) {
        assertThat(convert(document(fields, true), Format.P21)).contains("#7=" + record + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "type":"cartesian_pont"                                 | entity.unknown    | did you mean cartesian_point?
            "type":"direction","attributes":{"nme":""}              | attribute.unknown | did you mean name?
            "type":"direction","atributes":{}                       | json.unknown_key  | did you mean attributes?
            "type":"a","parameters":[{"rf":1}]                      | json.unknown_key  | did you mean ref?
            "type":"a","parameters":[{"ref":"#1"}]                  | json.unexpected   | expected an instance's number
            "type":"a","parameters":[{"ref":1.5}]                   | json.unexpected   | expected an instance's number
            "type":"a","parameters":[{"ref":9007199254740993.0}]    | json.unexpected   | expected an instance's number
            "type":null                                             | json.missing_key  | has no "type"
            "type":"a","Type":"b"                                   | json.repeated_key | "type" stands twice
            "type":"direction","attributes":{"name":"a","NAME":"b"} | json.repeated_key | name is given twice
            "type":"a","parameters":[{"ref":1,"ref":2}]             | json.repeated_key | "ref" stands twice
            "type":"a","parameters":[{"type":"b","type":"c"}]       | json.repeated_key | "type" stands twice
            "type":"a" /* why */                                    | json.malformed    | no comments
            "type":"a", // why                                      | json.malformed    | no comments
            "type":"a","parameters":[1,]                            | json.malformed    | no comma may stand
            "type":"a",                                             | json.malformed    | no comma may stand
            "type":'a'                                              | json.malformed    | not single ones
            'type':"a"                                              | json.malformed    | not single ones
            type:"a"                                                | json.malformed    | key in double quotes
            "type":"a","parameters":[NaN]                           | json.malformed    | no NaN or infinity
            "type":"a","parameters":[-Infinity]                     | json.malformed    | no NaN or infinity
            "type":"a","parameters":[None]                          | json.malformed    | in lower case
            "type":"a","parameters":[2.]                            | json.malformed    | both sides of its point
            "type":"a","parameters":[.5]                            | json.malformed    | both sides of its point
            "type":"a","parameters":[+5]                            | json.malformed    | no plus sign
            "type":"a","parameters":["C:\\parts"]                   | json.malformed    | must be doubled
            "type":"a                                               | json.malformed    | not closed on its line
            "type":"a" "parameters":[]                              | json.malformed    | comma
            """)
    void mistakeIsRefusedWithItsLineInstanceAndCause(String fields, String code, String cause) {
        for (boolean headerFirst : List.of(true, false)) {
            Finding finding = refusal(report(document(fields, headerFirst)));
            assertThat(finding.message()).contains(cause);
            assertThat(finding.code()).isEqualTo(code);
            assertThat(finding.line()).isEqualTo(2);
            assertThat(finding.instance()).isEqualTo(7);
        }
    }

    @Test
    void mistakeNamesTheInstanceWhoseNumberComesAfterIt() {
        String json = "{" + HEADER + ",\"instances\":[{\"attributes\":{\"a\":{\"rf\":1}},\"id\":7,\"type\":\"b\"}]}";
        assertThat(refusal(report(json)).instance()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"instances":[],"instances":[]}                  | json.repeated_key
            {"header":{},"instances":[],"Header":{}}         | json.repeated_key
            {"header":{},"instances":[]} {"id":1,"type":"a"} | json.unexpected
            {"id":1,"type":"a"} {"header":{},"instances":[]} | json.unexpected
            {"id":1,"type":"a"}                              | json.missing_key
            {"header":{}} {"header":{}}                      | json.unknown_key
            """)
    void nothingAroundTheInstancesIsDropped(String json, String code) {
        assertThat(refusal(report(json)).code()).isEqualTo(code);
    }

    /** Latin-1, two overlong forms, and a character beyond Unicode. */
    @ParameterizedTest
    @ValueSource(strings = {"Ma\u00DF", "\u00C1\u00B0", "\u00E0\u0081\u00B0", "\u00F7\u00BF\u00BF\u00BF"})
    void bytesThatAreNotUtf8AreRefused(String bytes) {
        String json = document("\"type\":\"a\",\"parameters\":[\"" + bytes + "\"]", true);
        Finding finding = refusal(report(STEPSTREAM, json.getBytes(ISO_8859_1)));
        assertThat(finding.code()).isEqualTo("json.encoding");
        assertThat(finding.line()).isEqualTo(2);
    }

    /** Returns a document with one instance, #7, on line 2. */
    private static String document(String fields, boolean headerFirst) {
        String instances = "\"instances\":[\n{\"id\":7," + fields + "}\n]";
        String dictionary = "\"dictionary\":null,";
        return "{" + (headerFirst ? dictionary + HEADER + "," + instances : instances + "," + HEADER) + "}";
    }

    private static Finding refusal(Report report) {
        assertThat(report.refused()).isTrue();
        return report.findings().stream()
                .filter(finding -> !finding.code().equals("schema.unknown"))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode rewritten(JsonNode node, Consumer<List<String>> order) {
        if (node.isArray()) {
            ArrayNode members = MAPPER.createArrayNode();
            node.forEach(member -> members.add(rewritten(member, order)));
            return members;
        } else if (!node.isObject()) {
            return node;
        }
        List<String> keys = new ArrayList<>(
                node.properties().stream().map(Map.Entry::getKey).toList());
        order.accept(keys);
        ObjectNode object = MAPPER.createObjectNode();
        keys.forEach(key -> object.set(key.toUpperCase(Locale.ROOT), rewritten(node.get(key), order)));
        return object;
    }
}
